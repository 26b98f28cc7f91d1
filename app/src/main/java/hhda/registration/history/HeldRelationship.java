package hhda.registration.history;

import hhda.market.Mpan;
import java.util.List;

/** A relationship as it is stored, with the ledger entry that added it. */
public record HeldRelationship(Mpan mpan, Relationship relationship, long added, int position) {
    public static RelationshipHistory history(List<HeldRelationship> rows) {
        return new RelationshipHistory(
                rows.stream().map(HeldRelationship::relationship).toList());
    }
}

package hhda.workspace;

import hhda.aggregation.settle.MeteredDay;
import hhda.market.Mpan;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.store.Chronicle;
import hhda.registration.store.RelationshipStore;
import hhda.registration.store.SystemSearch;
import hhda.report.table.Listings;
import hhda.report.table.Sheet;
import hhda.store.Listing;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Metering Systems, as they are known now or were at any ledger entry. */
public final class PortfolioDesk {
    private final Office office;

    PortfolioDesk(Office office) {
        this.office = office;
    }

    public History history(Mpan mpan, long knownAt) {
        return office.database.read(sql -> HeldRelationship.history(new RelationshipStore(sql).of(mpan, knownAt)));
    }

    /** The relationships of some Metering Systems, or of all if none is named. */
    public Sheet<Map.Entry<Mpan, Relationship>> relationships(List<Mpan> mpans, long knownAt) {
        return new Sheet<>(Listings.RELATIONSHIPS, action -> {
            BiConsumer<Mpan, History> rows =
                    (mpan, history) -> history.relationships().forEach(each -> action.accept(Map.entry(mpan, each)));
            if (mpans.isEmpty()) {
                office.database.scan(sql -> new RelationshipStore(sql).forEachSystem(knownAt, rows));
            } else {
                mpans.stream().distinct().forEach(mpan -> rows.accept(mpan, history(mpan, knownAt)));
            }
        });
    }

    public Listing<SystemSearch.Found> find(SystemSearch search) {
        return search.list(office.database);
    }

    public Map<RelationshipType, List<String>> choices() {
        return office.database.read(SystemSearch::choices);
    }

    public Chronicle chronicle(Mpan mpan) {
        return office.database.read(sql -> Chronicle.read(sql, mpan));
    }

    public List<MeteredDay> days(Mpan mpan, long knownAt) {
        return office.database.read(sql -> MeteredDay.of(sql, mpan, knownAt));
    }
}

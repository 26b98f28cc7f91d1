package hhda.aggregation;

import hhda.market.GspGroup;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.StandingData;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** What to aggregate. With no GSP Groups named, it is all of them. */
public record RunScope(SettlementDay day, SettlementCode code, List<GspGroup> gspGroups) {
    public RunScope {
        gspGroups = gspGroups.stream().distinct().sorted().toList();
    }

    /** A run of every GSP Group. */
    public static RunScope whole(LocalDate day, SettlementCode code) {
        return new RunScope(new SettlementDay(day), code, List.of());
    }

    public void check(StandingData standing) {
        Set<GspGroup> known = standing.gspGroups().keySet();
        for (GspGroup group : gspGroups) {
            if (!known.contains(group)) {
                throw new Refusal(
                        "'" + group + "' is not a GSP Group. They are " + Words.list(List.copyOf(known)) + ".");
            }
        }
    }

    public boolean covers(GspGroup gspGroup) {
        return gspGroups.isEmpty() || gspGroups.contains(gspGroup);
    }

    public boolean coversAllOf(RunScope other) {
        return gspGroups.isEmpty() || (!other.gspGroups.isEmpty() && gspGroups.containsAll(other.gspGroups));
    }

    /** Only the SVAA and the EMR provider hear of an Interim Information run. */
    public boolean isSentTo(Participant recipient) {
        return code != SettlementCode.II
                || !Set.of(MarketRole.SUPPLIER, MarketRole.HHDC).contains(recipient.role());
    }

    @Override
    public String toString() {
        return code + " for " + day + (gspGroups.isEmpty() ? "" : " in " + Words.list(gspGroups));
    }
}

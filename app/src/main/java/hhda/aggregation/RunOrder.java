package hhda.aggregation;

import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.Standing;
import java.util.List;
import java.util.Set;

/** What to aggregate. With no GSP Groups named, it is all of them. */
public record RunOrder(SettlementDay day, SettlementCode code, List<String> gspGroups) {
    public RunOrder {
        gspGroups = gspGroups.stream().distinct().sorted().toList();
    }

    void check(Standing standing) {
        Set<String> known = standing.gspGroups().keySet();
        for (String group : gspGroups) {
            if (!known.contains(group)) {
                throw new Refusal(
                        "'" + group + "' is not a GSP Group. They are " + Words.list(List.copyOf(known)) + ".");
            }
        }
    }

    boolean covers(String gspGroup) {
        return gspGroups.isEmpty() || gspGroups.contains(gspGroup);
    }

    @Override
    public String toString() {
        return code + " for " + day + (gspGroups.isEmpty() ? "" : " in " + Words.list(gspGroups));
    }
}

package hhda.aggregation.performance;

import hhda.aggregation.SentRun;
import hhda.market.GspGroup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A run that is still the latest sent of its day and code, in at least one GSP Group.
 *
 * @param replaced the GSP Groups that have been run again since
 */
record CountedRun(SentRun run, Set<GspGroup> replaced) {
    /** From the runs of one day and code, in the order that their files went. */
    static List<CountedRun> among(List<SentRun> sent) {
        List<CountedRun> counted = new ArrayList<>();
        Set<GspGroup> replaced = new HashSet<>();
        for (int i = sent.size() - 1; i >= 0; i--) {
            SentRun run = sent.get(i);
            if (run.isOfEveryGroup() || !replaced.containsAll(run.gspGroups())) {
                counted.add(new CountedRun(run, Set.copyOf(replaced)));
            }
            if (run.isOfEveryGroup()) {
                break;
            }
            replaced.addAll(run.gspGroups());
        }
        return counted;
    }

    boolean counts(GspGroup gspGroup) {
        return run.covers(gspGroup) && !replaced.contains(gspGroup);
    }
}

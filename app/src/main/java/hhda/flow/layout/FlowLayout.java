package hhda.flow.layout;

import java.util.List;
import java.util.stream.Stream;

/** One version of one flow. */
public record FlowLayout(
        String flow, String version, String name, List<RecordGroup> groups, FlowRoutes routes, Cores identifiers) {
    /** What a flow's MPAN items hold. */
    public enum Cores {
        ORDINARY,
        /** AMSIDs alone, whoever sends it. */
        ASSETS,
        /** Whatever was received, since an invalid MPAN is one of the things that the flow rejects. */
        ECHOED
    }

    public Stream<RecordGroup> allGroups() {
        return groups.stream().flatMap(RecordGroup::withDescendants);
    }

    /** The trailer's flow count: the number of MPAN-level groups, or 1 in a flow that has none. */
    public long flowCount(long countedRecords) {
        return allGroups().anyMatch(RecordGroup::counted) ? countedRecords : 1;
    }
}

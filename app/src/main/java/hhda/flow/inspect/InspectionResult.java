package hhda.flow.inspect;

import hhda.flow.FileFault;
import hhda.flow.FlowHeader;
import hhda.flow.layout.FlowLayout;
import hhda.flow.layout.FlowRoutes;
import hhda.market.Dates;
import hhda.market.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What checking a whole file found.
 *
 * @param faults in line order, and at most {@link #MAX_LISTED} of the {@code faultCount}
 */
public record InspectionResult(
        @Nullable FlowHeader header,
        @Nullable FlowLayout layout,
        long records,
        List<FileFault> faults,
        long faultCount,
        List<FileFault> warnings,
        boolean hasSecrets) {
    public static final int MAX_LISTED = 10_000;

    public String title() {
        if (header == null) {
            return "Not a flow";
        }
        return header.flow() + (layout == null ? ", not in the catalogue" : " " + layout.name());
    }

    /** Who sent it to whom, and when. */
    public String origin() {
        return header == null
                ? ""
                : "Version " + header.version() + ", from " + FlowRoutes.describe(header.from()) + " to "
                        + FlowRoutes.describe(header.to()) + ", made " + Dates.show(header.created()) + ". "
                        + Words.count(records, "record") + ".";
    }

    public String verdict() {
        if (faultCount == 0) {
            return "No faults";
        }
        return Words.count(faultCount, "fault")
                + (faultCount > faults.size() ? ", the first " + Words.number(faults.size()) + " listed" : "");
    }
}

package hhda.flow.inspect;

import hhda.flow.Fault;
import hhda.flow.Header;
import hhda.flow.layout.Layout;
import hhda.flow.layout.Routes;
import hhda.market.Dates;
import hhda.market.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What checking a whole file found.
 *
 * @param faults in line order, and at most {@link #MAX_LISTED} of the {@code faultCount}
 */
public record Inspection(
        @Nullable Header header,
        @Nullable Layout layout,
        long records,
        List<Fault> faults,
        long faultCount,
        List<Fault> warnings,
        boolean hasSecrets) {
    public static final int MAX_LISTED = 10_000;

    public String title() {
        return header == null
                ? "Not a flow"
                : header.flow() + (layout == null ? ", not in the catalogue" : " " + layout.name());
    }

    /** Who sent it to whom, and when. */
    public String origin() {
        return header == null
                ? ""
                : "Version " + header.version() + ", from " + Routes.describe(header.from()) + " to "
                        + Routes.describe(header.to()) + ", made " + Dates.show(header.created()) + ". "
                        + Words.count(records, "record") + ".";
    }

    public String verdict() {
        return faultCount == 0
                ? "No faults"
                : Words.count(faultCount, "fault")
                        + (faultCount > faults.size() ? ", the first " + Words.number(faults.size()) + " listed" : "");
    }
}

package hhda.aggregation;

import java.math.BigDecimal;
import java.util.List;

/** Where a run's energy went, import and export together: received, less ignored, plus defaults, is settled plus excluded. */
public record EnergyBalance(
        long receivedWh,
        long notAppointedWh,
        long wrongCollectorWh,
        long otherDirectionWh,
        long replacedWh,
        long defaultWh,
        long settledWh,
        long excludedWh) {
    /** One line of the balance, as it is shown. */
    public record Line(String key, String title, BigDecimal mwh) {}

    public long ignoredWh() {
        return notAppointedWh + wrongCollectorWh + otherDirectionWh + replacedWh;
    }

    public boolean isBalanced() {
        return receivedWh - ignoredWh() + defaultWh == settledWh + excludedWh;
    }

    /** Exact, so that the lines add up to the last digit. */
    public List<Line> lines() {
        return List.of(
                line("received", "Received", receivedWh),
                line("not-appointed", "Less: we are not appointed", notAppointedWh),
                line("wrong-collector", "Less: from the wrong collector", wrongCollectorWh),
                line("other-direction", "Less: in the other direction", otherDirectionWh),
                line("replaced", "Less: replaced by a more recent version", replacedWh),
                line("defaults", "Plus: defaults", defaultWh),
                line("settled", "Equals: settled", settledWh),
                line("excluded", "And: excluded", excludedWh));
    }

    private static Line line(String key, String title, long wh) {
        return new Line(key, title, BigDecimal.valueOf(wh, 6));
    }

    public String sentence() {
        return TotalsSummary.showWh(receivedWh) + " received, less " + TotalsSummary.showWh(ignoredWh())
                + " ignored, plus " + TotalsSummary.showWh(defaultWh) + " of defaults, "
                + (isBalanced() ? "equals " : "does not equal ") + TotalsSummary.showWh(settledWh) + " settled plus "
                + TotalsSummary.showWh(excludedWh) + " excluded.";
    }
}

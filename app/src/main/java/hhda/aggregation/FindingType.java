package hhda.aggregation;

import hhda.market.Refusal;
import hhda.market.Words;
import java.util.stream.Stream;

/** The checks that are made before a run is sent. A stop holds a run in the window; a note does not. */
public enum FindingType {
    IMPLAUSIBLE_DAY(
            "Implausible day",
            "If the data is wrong, withdraw its file or query the collector. If it is right, accept it."),
    TOTAL_MOVED("Total moved", "Look at the Metering Systems that moved it, and accept it if they are right."),
    EXCLUDED("Excluded", "Load or key the standing data that it lacks, and run again."),
    SHIPPED_DEFAULT("Unconfirmed default", "Confirm the default EAC, or replace it with the figure for this class."),
    DEFAULTED("Too much defaulted", "Ask the collectors for the missing data. The run's exceptions list it."),
    NO_LOSS_FACTOR("No loss factor", "Load the distributor's D0265 for this day, and run again."),
    NEGATIVE_TOTAL("Negative total", "Query the negative values with the collector, or withdraw their file."),
    EARLY("Early", "Wait until nearer the deadline, when more data has come."),
    CHANGED_FLOW("Changed flow", "Check the setting bm-units, and that the SVAA expects the change."),
    ENDED_BY_REFRESH("Ended by a refresh", "Ask the registration agent whether the refresh was complete."),
    UNPROCESSED("Unprocessed", "Clear it before running, if it bears on this day."),
    ALLOCATION_UNUSED(
            "Allocation unused", "Add the GSP Group to the setting bm-units if its totals should go by BM Unit.");

    private final String title;
    private final String advice;

    FindingType(String title, String advice) {
        this.title = title;
        this.advice = advice;
    }

    public static FindingType parse(String key) {
        return Stream.of(values())
                .filter(type -> Words.key(type).equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no check '" + key + "'. The checks are "
                        + Words.list(Stream.of(values()).map(Words::key).toList()) + "."));
    }

    public String title() {
        return title;
    }

    /** What to do about a finding. */
    public String advice() {
        return advice;
    }

    public boolean isStop() {
        return this != UNPROCESSED && this != ALLOCATION_UNUSED;
    }

    public String severity() {
        return isStop() ? "stop" : "note";
    }
}

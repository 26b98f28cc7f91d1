package hhda.registration.rules;

import hhda.market.Words;

/** The checks that an instruction can fail. Each is about the instruction as a whole, or one type of relationship. */
public enum ValidationRule {
    UNKNOWN_TYPE("Unknown instruction type"),
    INVALID_MPAN("Not a valid MPAN"),
    NOT_HELD("Metering System not held"),
    NOT_AGENT("Sender is not the distributor's agent"),
    NOT_REFRESH_AGENT("Sender is not the refreshed distributor's agent"),
    INVALID_DISTRIBUTOR("Not a valid distributor"),
    OTHER_DISTRIBUTOR("Metering System of another distributor"),
    REPEATED_SYSTEM("Metering System twice in a refresh"),
    LEFT_OUT("Held %s left out"),
    NOT_OPEN("No open %s to close"),
    OUT_OF_PLACE("Unexpected %s"),
    INVALID("Not a valid %s"),
    NO_REGISTRATION("No registration for %s"),
    NO_APPOINTMENT("%s outside our appointments"),
    GAP("Would leave no %s"),
    ENDS_BEFORE_START("%s ends before it starts"),
    ENDS_TOO_EARLY("%s ends before the Significant Date"),
    TWO_EARLY("Second %s on or before the Significant Date"),
    SAME_START("Second %s with the same start"),
    BEFORE_REGISTRATION("%s starts before its registration"),
    AFTER_REGISTRATION("%s starts after its registration ends"),
    OVERLAP("Overlapping %s"),
    UNFORESEEN_ERROR("An error in this program"),
    // The rest arise only in the non half hourly market.
    WRONG_SOURCE("Wrong type for its source"),
    INVALID_SSC("Not a valid SSC"),
    INVALID_PAIR("Profile class not valid for its SSC"),
    NOT_YET_HELD("Earlier %s that is not held"),
    ALREADY_ENDED("Held %s has already ended"),
    CONSUMPTION_GAP("Consumption with no %s"),
    INSIDE_ADVANCE("%s changes inside an advance"),
    REGIME_TWICE("Regime twice in an %s"),
    REGIME_MISSING("Regime missing from an %s"),
    REGIME_FOREIGN("Regime of another SSC in an %s");

    private final String title;

    ValidationRule(String title) {
        this.title = title;
    }

    String title(String subject) {
        return Words.capitalise(title.replace("%s", subject));
    }
}

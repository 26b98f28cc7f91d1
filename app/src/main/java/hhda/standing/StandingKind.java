package hhda.standing;

import java.util.List;

/** The tables of standing data. All share one store, one history and one screen; they differ only in their columns. */
public enum StandingKind {
    PARTICIPANT("Participants", 1, Attribute.PARTICIPANT, Attribute.NAME),
    ROLE("Participant roles", 2, Attribute.PARTICIPANT, Attribute.ROLE, Attribute.SHORT_CODE),
    AGENT("Registration agent appointments", 1, Attribute.DISTRIBUTOR, Attribute.AGENT),
    GSP_GROUP("GSP Groups", 1, Attribute.GSP_GROUP, Attribute.NAME),
    LOSS_CLASS(
            "Loss factor classes", 2, Attribute.DISTRIBUTOR, Attribute.LOSS_CLASS, Attribute.INDICATOR, Attribute.NAME),
    MEASUREMENT_CLASS(
            "Measurement classes",
            1,
            Attribute.MEASUREMENT_CLASS,
            Attribute.NAME,
            Attribute.MARKET,
            Attribute.BY_CLASS),
    DEFAULT_EAC("Default EACs", 1, Attribute.MEASUREMENT_CLASS, Attribute.EAC),
    COMPONENT_CLASS(
            "Consumption component classes",
            2,
            Attribute.MEASUREMENT_CLASS,
            Attribute.QUANTITY,
            Attribute.ACTUAL,
            Attribute.ACTUAL_SPECIFIC,
            Attribute.ACTUAL_GENERAL,
            Attribute.ESTIMATED,
            Attribute.ESTIMATED_SPECIFIC,
            Attribute.ESTIMATED_GENERAL),
    BANK_HOLIDAY("Bank holidays", 1, Attribute.DATE, Attribute.NAME);

    private final String title;
    private final int keyColumns;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Attribute> attributes;

    StandingKind(String title, int keyColumns, Attribute... attributes) {
        this.title = title;
        this.keyColumns = keyColumns;
        this.attributes = List.of(attributes);
    }

    public String title() {
        return title;
    }

    /** How many of the leading attributes identify a row, with its start date. */
    public int keyColumns() {
        return keyColumns;
    }

    public List<Attribute> attributes() {
        return attributes;
    }
}

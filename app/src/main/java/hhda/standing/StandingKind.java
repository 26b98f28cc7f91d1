package hhda.standing;

import hhda.market.Market;
import java.util.List;

/** The tables of standing data. All share one store, one history and one screen; they differ only in their columns. */
public enum StandingKind {
    PARTICIPANT("Participants", 1, Attribute.PARTICIPANT, Attribute.NAME),
    ROLE("Participant roles", 2, Attribute.PARTICIPANT, Attribute.ROLE, Attribute.SHORT_CODE),
    AGENT("Agent appointments", 1, Attribute.DISTRIBUTOR, Attribute.AGENT),
    GSP_GROUP("GSP Groups", 1, Attribute.GSP_GROUP, Attribute.NAME),
    GSP_DISTRIBUTOR("GSP Group distributors", 2, Attribute.GSP_GROUP, Attribute.DISTRIBUTOR),
    GSP_AGENT("GSP Group registration agents", 2, Attribute.GSP_GROUP, Attribute.AGENT),
    GSP_SVAA("GSP Group SVAA", 2, Attribute.GSP_GROUP, Attribute.SVAA),
    BM_UNIT("BM Units", 3, Attribute.SUPPLIER, Attribute.GSP_GROUP, Attribute.BM_UNIT, Attribute.BASE),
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
    PROFILE_CLASS("Profile classes", 1, Attribute.PROFILE_CLASS, Attribute.NAME),
    SSC("SSCs", 1, Attribute.SSC, Attribute.NAME),
    SSC_REGIME("Regimes of SSCs", 2, Attribute.SSC, Attribute.REGIME),
    SSC_PROFILE_CLASS("Profile classes of SSCs", 2, Attribute.SSC, Attribute.PROFILE_CLASS),
    TIMETABLE(
            "Settlement timetable",
            2,
            Attribute.SETTLEMENT_DAY,
            Attribute.SETTLEMENT_CODE,
            Attribute.DEADLINE,
            Attribute.PAYMENT),
    CLOCK_CHANGE("Clock changes", 1, Attribute.DATE, Attribute.GMT_TIME, Attribute.LOCAL_TIME),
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

    /** Whether its rows have a start and an end. */
    public boolean isDated() {
        return this != PARTICIPANT
                && this != SSC_REGIME
                && this != TIMETABLE
                && this != CLOCK_CHANGE
                && this != BANK_HOLIDAY;
    }

    /** Whether its rows bear on Settlement, so that BSCP503 3.1.1 wants them keyed twice. */
    public boolean isKeyedTwice() {
        return this != PARTICIPANT && this != BANK_HOLIDAY;
    }

    /** A name settles nothing, so it is keyed once in any table. */
    public boolean isKeyedTwice(Attribute attribute) {
        return isKeyedTwice() && attribute != Attribute.NAME;
    }

    /** Whether an aggregator in a market has any use for it. */
    public boolean isFor(Market market) {
        return switch (this) {
            case PROFILE_CLASS, SSC, SSC_REGIME, SSC_PROFILE_CLASS -> market == Market.NHH;
            case BM_UNIT, DEFAULT_EAC, COMPONENT_CLASS, TIMETABLE -> market == Market.HH;
            default -> true;
        };
    }
}

package hhda.standing;

import hhda.market.Market;
import java.util.List;
import java.util.stream.Stream;

/** The tables of standing data. All share one store, one history and one screen; they differ only in their columns. */
public enum StandingKind {
    PARTICIPANT("Participants", 1, StandingColumn.PARTICIPANT, StandingColumn.NAME),
    ROLE("Participant roles", 2, StandingColumn.PARTICIPANT, StandingColumn.ROLE, StandingColumn.SHORT_CODE),
    AGENT("Agent appointments", 1, StandingColumn.DISTRIBUTOR, StandingColumn.AGENT),
    GSP_GROUP("GSP Groups", 1, StandingColumn.GSP_GROUP, StandingColumn.NAME),
    GSP_DISTRIBUTOR("GSP Group distributors", 2, StandingColumn.GSP_GROUP, StandingColumn.DISTRIBUTOR),
    GSP_AGENT("GSP Group registration agents", 2, StandingColumn.GSP_GROUP, StandingColumn.AGENT),
    GSP_SVAA("GSP Group SVAA", 2, StandingColumn.GSP_GROUP, StandingColumn.SVAA),
    BM_UNIT(
            "BM Units",
            3,
            StandingColumn.SUPPLIER,
            StandingColumn.GSP_GROUP,
            StandingColumn.BM_UNIT,
            StandingColumn.BASE),
    LOSS_CLASS(
            "Loss factor classes",
            2,
            StandingColumn.DISTRIBUTOR,
            StandingColumn.LOSS_CLASS,
            StandingColumn.INDICATOR,
            StandingColumn.NAME),
    MEASUREMENT_CLASS(
            "Measurement classes",
            1,
            StandingColumn.MEASUREMENT_CLASS,
            StandingColumn.NAME,
            StandingColumn.MARKET,
            StandingColumn.BY_CLASS),
    DEFAULT_EAC("Default EACs", 1, StandingColumn.MEASUREMENT_CLASS, StandingColumn.EAC),
    COMPONENT_CLASS(
            "Consumption component classes",
            2,
            StandingColumn.MEASUREMENT_CLASS,
            StandingColumn.QUANTITY,
            StandingColumn.ACTUAL,
            StandingColumn.ACTUAL_SPECIFIC,
            StandingColumn.ACTUAL_GENERAL,
            StandingColumn.ESTIMATED,
            StandingColumn.ESTIMATED_SPECIFIC,
            StandingColumn.ESTIMATED_GENERAL),
    PROFILE_CLASS("Profile classes", 1, StandingColumn.PROFILE_CLASS, StandingColumn.NAME),
    SSC("SSCs", 1, StandingColumn.SSC, StandingColumn.NAME),
    SSC_REGIME("Regimes of SSCs", 2, StandingColumn.SSC, StandingColumn.REGIME),
    SSC_PROFILE_CLASS("Profile classes of SSCs", 2, StandingColumn.SSC, StandingColumn.PROFILE_CLASS),
    TIMETABLE(
            "Settlement timetable",
            2,
            StandingColumn.SETTLEMENT_DAY,
            StandingColumn.SETTLEMENT_CODE,
            StandingColumn.DEADLINE,
            StandingColumn.PAYMENT),
    CLOCK_CHANGE("Clock changes", 1, StandingColumn.DATE, StandingColumn.GMT_TIME, StandingColumn.LOCAL_TIME),
    BANK_HOLIDAY("Bank holidays", 1, StandingColumn.DATE, StandingColumn.NAME);

    private final String title;
    private final int keyColumns;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<StandingColumn> attributes;

    StandingKind(String title, int keyColumns, StandingColumn... attributes) {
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

    public List<StandingColumn> attributes() {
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
    public boolean isKeyedTwice(StandingColumn attribute) {
        return isKeyedTwice() && attribute != StandingColumn.NAME;
    }

    public static List<StandingKind> usedIn(Market market) {
        return Stream.of(values()).filter(kind -> kind.isFor(market)).toList();
    }

    /** Whether an aggregator in a market has any use for it. */
    public boolean isFor(Market market) {
        return switch (this) {
            case PROFILE_CLASS, SSC, SSC_REGIME, SSC_PROFILE_CLASS -> market.hasProfileClasses();
            case BM_UNIT, DEFAULT_EAC, COMPONENT_CLASS, TIMETABLE -> market.aggregates();
            default -> true;
        };
    }
}

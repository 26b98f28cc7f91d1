package hhda.market;

/**
 * Which kind of aggregator a workspace belongs to. The ways in which the two markets differ are named here, and other
 * code asks for the difference that it depends on.
 */
public enum Market {
    HH(MarketRole.HHDA, MarketRole.HHDC, "HH", "half hourly"),
    NHH(MarketRole.NHHDA, MarketRole.NHHDC, "NH", "non half hourly");

    private final MarketRole aggregator;
    private final MarketRole collector;
    private final String typePrefix;
    private final String title;

    Market(MarketRole aggregator, MarketRole collector, String typePrefix, String title) {
        this.aggregator = aggregator;
        this.collector = collector;
        this.typePrefix = typePrefix;
        this.title = title;
    }

    public MarketRole aggregator() {
        return aggregator;
    }

    public MarketRole collector() {
        return collector;
    }

    /** What its instruction type codes start with. */
    public String typePrefix() {
        return typePrefix;
    }

    public String title() {
        return title;
    }

    /** Whether it makes runs, and so needs half-hourly data, loss factors, BM Units, a timetable and numbered requests. */
    public boolean aggregates() {
        return this == HH;
    }

    /** NHH 3.3.1: whether each collector keeps its own view of a Metering System, by instructions in D0019. */
    public boolean hasCollectorViews() {
        return this == NHH;
    }

    /** NHH 3.2.3: whether a registration has a profile class and an SSC. */
    public boolean hasProfileClasses() {
        return this == NHH;
    }

    /** NHH 3.4.3: whether an analyst may accept a refresh that failed for some Metering Systems. HH 2.4.3 discards it. */
    public boolean acceptsPartOfRefresh() {
        return this == NHH;
    }

    /** HH 2.2.7 d: whether a refresh ends a running appointment that it leaves out. Under NHH 3.2.8 d that is a failure. */
    public boolean endsAppointmentsLeftOutOfRefresh() {
        return this == HH;
    }

    /** Whether an instruction fails if it changes a day before its Significant Date. Otherwise it gets a remark. */
    public boolean failsBackdatedChanges() {
        return this == NHH;
    }

    /** Whether it is a fault of the appointment itself to run on into the next registration. */
    public boolean endsAppointmentsWithRegistration() {
        return this == NHH;
    }

    /** Whether D0023 has a code for nearly every fault. Otherwise many faults share the code that a setting gives. */
    public boolean hasDetailedFailureCodes() {
        return this == NHH;
    }
}

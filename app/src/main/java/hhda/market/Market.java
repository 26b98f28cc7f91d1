package hhda.market;

/** Which kind of aggregator a workspace belongs to. */
public enum Market {
    HH,
    NHH;

    public MarketRole aggregator() {
        return this == HH ? MarketRole.HHDA : MarketRole.NHHDA;
    }

    public MarketRole collector() {
        return this == HH ? MarketRole.HHDC : MarketRole.NHHDC;
    }

    /** What its instruction type codes start with. */
    public String typePrefix() {
        return this == HH ? "HH" : "NH";
    }

    public String title() {
        return this == HH ? "half hourly" : "non half hourly";
    }
}

package hhda.market;

/** Which kind of aggregator a workspace belongs to. */
public enum Market {
    HH,
    NHH;

    public Role aggregator() {
        return this == HH ? Role.HHDA : Role.NHHDA;
    }

    public Role collector() {
        return this == HH ? Role.HHDC : Role.NHHDC;
    }

    /** What its instruction type codes start with. */
    public String typePrefix() {
        return this == HH ? "HH" : "NH";
    }

    public String title() {
        return this == HH ? "half hourly" : "non half hourly";
    }
}

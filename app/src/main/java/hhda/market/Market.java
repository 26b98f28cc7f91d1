package hhda.market;

/** Which kind of aggregator a workspace belongs to. */
public enum Market {
    HH,
    NHH;

    public Role aggregator() {
        return this == HH ? Role.HHDA : Role.NHHDA;
    }
}

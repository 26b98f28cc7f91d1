package hhda.aggregation;

import hhda.market.Words;

/** How a run accounted for each Metering System that we were appointed to, exactly once, how many exceptions it raised, and how much energy it made up by default. */
public record RunCounts(int settled, int defaulted, int deEnergised, int excluded, int exceptions, long defaultWh) {
    public int appointed() {
        return settled + defaulted + deEnergised + excluded;
    }

    @Override
    public String toString() {
        return Words.count(appointed(), "Metering System") + ": " + Words.number(settled) + " settled, "
                + Words.number(defaulted) + " settled with defaults, " + Words.number(deEnergised) + " de-energised, "
                + Words.number(excluded) + " excluded. " + Words.count(exceptions, "exception") + ".";
    }
}

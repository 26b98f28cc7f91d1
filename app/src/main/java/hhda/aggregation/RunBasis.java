package hhda.aggregation;

import hhda.market.Edition;
import hhda.store.Ledger;

/**
 * All that is needed to work a day's figures out again.
 *
 * @param knownAt the ledger entry whose facts are used
 */
public record RunBasis(long knownAt, Edition edition) {
    /** Everything that is held, by the latest rules. */
    public static final RunBasis NOW = latestAt(Ledger.NOW);

    public static RunBasis latestAt(long knownAt) {
        return new RunBasis(knownAt, Edition.LATEST);
    }
}

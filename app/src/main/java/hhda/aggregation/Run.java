package hhda.aggregation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One aggregation run.
 *
 * @param knownAt the ledger entry that it was computed from, which is all that is needed to compute it again
 * @param account null if it was cancelled or cut short
 */
public record Run(
        long number,
        RunOrder order,
        Instant started,
        String user,
        long knownAt,
        @Nullable Account account) {}

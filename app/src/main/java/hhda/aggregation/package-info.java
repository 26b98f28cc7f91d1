/** Aggregation runs: the checks on each Metering System, exact totals, and the flows that carry them. */
@NullMarked
package hhda.aggregation;

import org.jspecify.annotations.NullMarked;

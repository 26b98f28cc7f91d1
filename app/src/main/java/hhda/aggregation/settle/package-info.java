/** Decides what each Metering System's day settles at (BSCP503 4.3), and sums it. Start from {@link hhda.aggregation.settle.DayAggregator}. */
@NullMarked
package hhda.aggregation.settle;

import org.jspecify.annotations.NullMarked;

/** Writes a run's figures and exceptions as flows. Start from {@link hhda.aggregation.output.TotalsFlow}. */
@NullMarked
package hhda.aggregation.output;

import org.jspecify.annotations.NullMarked;

/** The share of energy that settled on actual data. Start from {@link hhda.aggregation.performance.PerformanceReader}. */
@NullMarked
package hhda.aggregation.performance;

import org.jspecify.annotations.NullMarked;

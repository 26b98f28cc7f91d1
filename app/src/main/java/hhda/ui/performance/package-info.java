/** The Performance screen. Start from {@link hhda.ui.performance.PerformanceScreen}. */
@NullMarked
package hhda.ui.performance;

import org.jspecify.annotations.NullMarked;

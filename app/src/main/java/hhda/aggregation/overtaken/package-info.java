/** Finds the sent runs whose figures would now differ. Start from {@link hhda.aggregation.overtaken.OvertakenRuns}. */
@NullMarked
package hhda.aggregation.overtaken;

import org.jspecify.annotations.NullMarked;

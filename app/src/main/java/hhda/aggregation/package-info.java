/** The values that describe an aggregation run and its result. The sub-packages do the work. Start from {@link hhda.aggregation.Run}. */
@NullMarked
package hhda.aggregation;

import org.jspecify.annotations.NullMarked;

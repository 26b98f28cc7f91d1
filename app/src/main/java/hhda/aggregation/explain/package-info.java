/** Says where a run's figures came from, and what would change them. Start from {@link hhda.aggregation.explain.FigureExplanation}. */
@NullMarked
package hhda.aggregation.explain;

import org.jspecify.annotations.NullMarked;

/** Draws dated relationships as lanes of bars. Start from {@link hhda.ui.timeline.TimelineView}. */
@NullMarked
package hhda.ui.timeline;

import org.jspecify.annotations.NullMarked;

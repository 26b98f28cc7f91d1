/** The Runs screen. Start from {@link hhda.ui.runs.RunsScreen}. */
@NullMarked
package hhda.ui.runs;

import org.jspecify.annotations.NullMarked;

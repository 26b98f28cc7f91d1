/** The Runs screen: doing a run, and reading its result. */
@NullMarked
package hhda.ui.runs;

import org.jspecify.annotations.NullMarked;

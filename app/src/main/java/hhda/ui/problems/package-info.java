/** The Problems screen. Start from {@link hhda.ui.problems.ProblemsScreen}. */
@NullMarked
package hhda.ui.problems;

import org.jspecify.annotations.NullMarked;

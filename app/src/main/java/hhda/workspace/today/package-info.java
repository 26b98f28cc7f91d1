/** The lines of Today, by subject. {@code TodayAgenda} gathers them. */
@NullMarked
package hhda.workspace.today;

import org.jspecify.annotations.NullMarked;

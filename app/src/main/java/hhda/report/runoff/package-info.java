/** How the portfolio winds down, and what is owed until it has. Start from {@link hhda.report.runoff.RunOffReport}. */
@NullMarked
package hhda.report.runoff;

import org.jspecify.annotations.NullMarked;

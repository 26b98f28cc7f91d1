/** The Reports screen. Start from {@link hhda.ui.reports.ReportsScreen}. */
@NullMarked
package hhda.ui.reports;

import org.jspecify.annotations.NullMarked;

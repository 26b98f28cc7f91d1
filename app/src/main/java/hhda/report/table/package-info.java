/** Columns and rows, which reports, listings and the window's tables share. Start from {@link hhda.report.table.ReportColumn}. */
@NullMarked
package hhda.report.table;

import org.jspecify.annotations.NullMarked;

/** Writes any table as CSV, JSON, XLSX or PDF. Start from {@link hhda.report.export.FileExporter}. */
@NullMarked
package hhda.report.export;

import org.jspecify.annotations.NullMarked;

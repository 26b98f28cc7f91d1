/** The definition of each report. Start from {@link hhda.report.catalogue.ReportCatalogue}. */
@NullMarked
package hhda.report.catalogue;

import org.jspecify.annotations.NullMarked;

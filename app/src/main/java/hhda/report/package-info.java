/** What a report is: its filters, its sources, and what it says about itself. Start from {@link hhda.report.Report}. */
@NullMarked
package hhda.report;

import org.jspecify.annotations.NullMarked;

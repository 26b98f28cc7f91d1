package hhda.report;

import hhda.report.table.ReportTable;

/** A report as one person asked for it at one moment. */
public record ReportResult(ReportProvenance provenance, ReportTable table) {}

package hhda.report;

import hhda.report.table.Tabulation;

/** A report as one person asked for it at one moment. */
public record Produced(Provenance provenance, Tabulation table) {}

package hhda.report.catalogue;

import hhda.ledger.LedgerAction;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.CommandListings;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReportTable;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import java.util.List;
import java.util.stream.Stream;

/** The reports that are selections from the ledger. */
final class LedgerReports {
    private static final ReportFilter USER = ReportFilter.of("user", "User", ReportFilter.Kind.TEXT);
    private static final ReportFilter FILE = ReportFilter.of("file", "File name or id", ReportFilter.Kind.TEXT);
    private static final ReportFilter TEXT = ReportFilter.of("text", "Containing", ReportFilter.Kind.TEXT);
    private static final ReportFilter ACTION = ReportFilter.someOf(
            "action",
            "Actions",
            Stream.of(LedgerAction.values()).map(LedgerReports::name).toList());

    static final Report INTERVENTIONS = new Report(
            "interventions",
            "File interventions",
            "Each move or withdrawal of a file and each change to a source, with who made it and their explanation.",
            List.of(ReportFilter.FROM, ReportFilter.TO, USER, ReportFilter.SOURCE, FILE),
            (sources, asked) -> list(
                    sources,
                    asked,
                    LedgerFilter.ALL.doing(
                            LedgerAction.FILE_MOVED,
                            LedgerAction.FILE_RESOLVED,
                            LedgerAction.FILE_WITHDRAWN,
                            LedgerAction.FILE_REINSTATED,
                            LedgerAction.SOURCE_DISABLED,
                            LedgerAction.SOURCE_ENABLED,
                            LedgerAction.SOURCE_STARTED)));

    static final Report AUDIT_TRAIL = new Report(
            "audit-trail",
            "Audit trail",
            "Every change to the workspace: who made it, when, what it was and why.",
            List.of(
                    ReportFilter.FROM,
                    ReportFilter.TO,
                    USER,
                    ACTION,
                    ReportFilter.SOURCE,
                    FILE,
                    ReportFilter.MPAN,
                    TEXT),
            (sources, asked) -> {
                LedgerFilter filter = asked.value(ReportFilter.MPAN)
                        .map(Mpan::parse)
                        .map(sources.touching())
                        .orElse(LedgerFilter.ALL);
                List<LedgerAction> actions = asked.picked(ACTION, List.of(LedgerAction.values()), LedgerReports::name);
                return list(
                        sources,
                        asked,
                        actions.isEmpty() ? filter : filter.doing(actions.toArray(LedgerAction[]::new)));
            });

    private LedgerReports() {}

    private static KeyedLabel name(LedgerAction action) {
        return new KeyedLabel(Words.key(action), Words.key(action));
    }

    private static ReportTable list(ReportSources sources, FilterValues asked, LedgerFilter among) {
        LedgerFilter filter = among.during(asked.days());
        filter = asked.value(USER).map(filter::by).orElse(filter);
        filter = asked.value(ReportFilter.SOURCE).map(filter::from).orElse(filter);
        filter = asked.value(FILE).map(filter::touchingFile).orElse(filter);
        filter = asked.value(TEXT).map(filter::saying).orElse(filter);
        return ReportTable.of(CommandListings.LEDGER, Ledger.list(sources.database(), filter));
    }
}

package hhda.report.catalogue;

import hhda.market.Mpan;
import hhda.market.Words;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Coded;
import hhda.report.table.Listings;
import hhda.report.table.Tabulation;
import hhda.store.Action;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import java.util.List;
import java.util.stream.Stream;

/** The reports that are selections from the ledger. */
final class LedgerReports {
    private static final Criterion USER = Criterion.of("user", "User", Criterion.Kind.TEXT);
    private static final Criterion FILE = Criterion.of("file", "File name or id", Criterion.Kind.TEXT);
    private static final Criterion TEXT = Criterion.of("text", "Containing", Criterion.Kind.TEXT);
    private static final Criterion ACTION = Criterion.someOf(
            "action",
            "Actions",
            Stream.of(Action.values()).map(LedgerReports::name).toList());

    static final Report INTERVENTIONS = new Report(
            "interventions",
            "File interventions",
            "Each move or withdrawal of a file and each change to a source, with who made it and their explanation.",
            List.of(Criterion.FROM, Criterion.TO, USER, Criterion.SOURCE, FILE),
            (books, asked) -> list(
                    books,
                    asked,
                    LedgerFilter.ALL.doing(
                            Action.FILE_MOVED,
                            Action.FILE_RESOLVED,
                            Action.FILE_WITHDRAWN,
                            Action.FILE_REINSTATED,
                            Action.SOURCE_DISABLED,
                            Action.SOURCE_ENABLED,
                            Action.SOURCE_STARTED)));

    static final Report AUDIT_TRAIL = new Report(
            "audit-trail",
            "Audit trail",
            "Every change to the workspace: who made it, when, what it was and why.",
            List.of(Criterion.FROM, Criterion.TO, USER, ACTION, Criterion.SOURCE, FILE, Criterion.MPAN, TEXT),
            (books, asked) -> {
                LedgerFilter filter = asked.value(Criterion.MPAN)
                        .map(Mpan::parse)
                        .map(books.touching())
                        .orElse(LedgerFilter.ALL);
                List<Action> actions = asked.picked(ACTION, List.of(Action.values()), LedgerReports::name);
                return list(books, asked, actions.isEmpty() ? filter : filter.doing(actions.toArray(Action[]::new)));
            });

    private LedgerReports() {}

    private static Coded name(Action action) {
        return new Coded(Words.key(action), Words.key(action));
    }

    private static Tabulation list(Books books, Criteria asked, LedgerFilter among) {
        LedgerFilter filter = among.during(asked.days());
        filter = asked.value(USER).map(filter::by).orElse(filter);
        filter = asked.value(Criterion.SOURCE).map(filter::from).orElse(filter);
        filter = asked.value(FILE).map(filter::touchingFile).orElse(filter);
        filter = asked.value(TEXT).map(filter::saying).orElse(filter);
        return Tabulation.of(Listings.LEDGER, Ledger.list(books.database(), filter));
    }
}

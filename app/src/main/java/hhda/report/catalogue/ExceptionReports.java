package hhda.report.catalogue;

import hhda.aggregation.Check;
import hhda.aggregation.Run;
import hhda.market.DateRange;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Coded;
import hhda.report.table.Tabulation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The three reports of BSCP503 4.7 on the exceptions that runs raise. */
final class ExceptionReports {
    private static final List<Dimension> LEVELS =
            List.of(ExceptionStore.TYPE, ExceptionStore.SUPPLIER, ExceptionStore.GSP_GROUP, ExceptionStore.COLLECTOR);
    private static final List<Dimension> RANGE_LEVELS = Stream.concat(
                    LEVELS.stream(), Stream.of(ExceptionStore.DAY, ExceptionStore.CODE, ExceptionStore.RUN_NUMBER))
            .toList();
    private static final Criterion GROUPS = Dimension.grouping(RANGE_LEVELS, "type");
    private static final Criterion TYPE = Criterion.someOf(
            "type",
            "Exception type",
            Stream.of(Check.values()).map(ExceptionStore::name).toList());
    private static final Criterion CODE = Criterion.someOf(
            "code",
            "Codes",
            Stream.of(SettlementCode.values())
                    .map(code -> new Coded(code.name(), code.name()))
                    .toList());
    private static final Criterion REPEATS = Criterion.oneOf(
            "repeats", "Repeated runs", new Coded("all", "Count all"), new Coded("latest", "Latest only"));

    static final Report OF_A_RUN = new Report(
            "exceptions",
            "Exceptions of a run",
            "Every exception that one aggregation run raised.",
            List.of(
                    Criterion.RUN,
                    TYPE,
                    Criterion.SUPPLIER,
                    Criterion.GSP_GROUP,
                    Criterion.COLLECTOR,
                    Dimension.grouping(LEVELS, Criterion.NONE)),
            (books, asked) -> {
                Run run = books.run(asked, Criterion.RUN);
                return breakdown(books, asked, List.of(run))
                        .listed(
                                List.of(
                                        ExceptionStore.MPAN,
                                        ExceptionStore.TYPE,
                                        ExceptionStore.SUPPLIER,
                                        ExceptionStore.GSP_GROUP,
                                        ExceptionStore.COLLECTOR,
                                        ExceptionStore.OTHER),
                                ExceptionStore.ORDER)
                        .covering(Books.describe(run));
            });

    static final Report STATISTICS = new Report(
            "exception-statistics",
            "Exception statistics",
            "How many exceptions one aggregation run raised.",
            List.of(
                    Criterion.RUN,
                    TYPE,
                    Criterion.SUPPLIER,
                    Criterion.GSP_GROUP,
                    Criterion.COLLECTOR,
                    Dimension.grouping(LEVELS, "type")),
            (books, asked) -> {
                Run run = books.run(asked, Criterion.RUN);
                return counted(books, asked, List.of(run)).covering(Books.describe(run));
            });

    static final Report ACROSS_RUNS = new Report(
            "exception-range",
            "Exceptions across runs",
            "How many exceptions were raised by the runs for a range of Settlement Days and a set of codes.",
            List.of(
                    Criterion.FROM.titled("First day"),
                    Criterion.TO.titled("Last day"),
                    CODE,
                    REPEATS,
                    TYPE,
                    Criterion.SUPPLIER,
                    Criterion.GSP_GROUP,
                    Criterion.COLLECTOR,
                    GROUPS),
            (books, asked) -> {
                List<Run> runs = inRange(books, asked);
                return counted(books, asked, runs).covering(Words.count(runs.size(), "run") + ".");
            });

    private ExceptionReports() {}

    private static List<Run> inRange(Books books, Criteria asked) {
        DateRange days = asked.days();
        List<Run> runs = books.sentRuns().stream()
                .filter(run -> days.contains(run.order().day().date())
                        && asked.admits(CODE, run.order().code().name()))
                .toList();
        return asked.admits(REPEATS, "all")
                ? runs
                : List.copyOf(runs.stream()
                        .collect(Collectors.toMap(Run::order, run -> run, (earlier, later) -> later))
                        .values());
    }

    private static Tabulation counted(Books books, Criteria asked, List<Run> runs) {
        return breakdown(books, asked, runs).counted("exceptions", "Exceptions", ExceptionStore.MPAN);
    }

    private static Breakdown breakdown(Books books, Criteria asked, List<Run> runs) {
        return new Breakdown(
                books.database(),
                ExceptionStore.of(runs),
                ExceptionStore.TYPE
                        .among(asked.values(TYPE))
                        .and(ExceptionStore.SUPPLIER.among(asked.values(Criterion.SUPPLIER)))
                        .and(ExceptionStore.GSP_GROUP.among(asked.values(Criterion.GSP_GROUP)))
                        .and(ExceptionStore.COLLECTOR.among(asked.values(Criterion.COLLECTOR))),
                asked.picked(GROUPS, RANGE_LEVELS, Dimension::name));
    }
}

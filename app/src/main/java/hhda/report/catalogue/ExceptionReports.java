package hhda.report.catalogue;

import hhda.aggregation.ExceptionType;
import hhda.aggregation.Run;
import hhda.market.DateRange;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReportTable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The three reports of BSCP503 4.7 on the exceptions that runs raise. */
final class ExceptionReports {
    private static final List<GroupingField> LEVELS =
            List.of(ExceptionStore.TYPE, ExceptionStore.SUPPLIER, ExceptionStore.GSP_GROUP, ExceptionStore.COLLECTOR);
    private static final List<GroupingField> RANGE_LEVELS = Stream.concat(
                    LEVELS.stream(), Stream.of(ExceptionStore.DAY, ExceptionStore.CODE, ExceptionStore.RUN_NUMBER))
            .toList();
    private static final ReportFilter GROUPS = GroupingField.grouping(RANGE_LEVELS, "type");
    private static final ReportFilter TYPE = ReportFilter.someOf(
            "type",
            "Exception type",
            Stream.of(ExceptionType.values()).map(ExceptionStore::name).toList());
    private static final ReportFilter CODE = ReportFilter.someOf(
            "code",
            "Codes",
            Stream.of(SettlementCode.values())
                    .map(code -> new KeyedLabel(code.name(), code.name()))
                    .toList());
    private static final ReportFilter REPEATS = ReportFilter.oneOf(
            "repeats", "Repeated runs", new KeyedLabel("all", "Count all"), new KeyedLabel("latest", "Latest only"));

    static final Report OF_A_RUN = new Report(
            "exceptions",
            "Exceptions of a run",
            "Every exception that one aggregation run raised.",
            List.of(
                    ReportFilter.RUN,
                    TYPE,
                    ReportFilter.SUPPLIER,
                    ReportFilter.GSP_GROUP,
                    ReportFilter.COLLECTOR,
                    GroupingField.grouping(LEVELS, ReportFilter.NONE)),
            (sources, asked) -> {
                Run run = sources.run(asked, ReportFilter.RUN);
                return breakdown(sources, asked, List.of(run))
                        .listed(
                                List.of(
                                        ExceptionStore.MPAN,
                                        ExceptionStore.TYPE,
                                        ExceptionStore.SUPPLIER,
                                        ExceptionStore.GSP_GROUP,
                                        ExceptionStore.COLLECTOR,
                                        ExceptionStore.OTHER),
                                ExceptionStore.ORDER)
                        .covering(ReportSources.describe(run));
            });

    static final Report STATISTICS = new Report(
            "exception-statistics",
            "Exception statistics",
            "How many exceptions one aggregation run raised.",
            List.of(
                    ReportFilter.RUN,
                    TYPE,
                    ReportFilter.SUPPLIER,
                    ReportFilter.GSP_GROUP,
                    ReportFilter.COLLECTOR,
                    GroupingField.grouping(LEVELS, "type")),
            (sources, asked) -> {
                Run run = sources.run(asked, ReportFilter.RUN);
                return counted(sources, asked, List.of(run)).covering(ReportSources.describe(run));
            });

    static final Report ACROSS_RUNS = new Report(
            "exception-range",
            "Exceptions across runs",
            "How many exceptions were raised by the runs for a range of Settlement Days and a set of codes.",
            List.of(
                    ReportFilter.FROM.titled("First day"),
                    ReportFilter.TO.titled("Last day"),
                    CODE,
                    REPEATS,
                    TYPE,
                    ReportFilter.SUPPLIER,
                    ReportFilter.GSP_GROUP,
                    ReportFilter.COLLECTOR,
                    GROUPS),
            (sources, asked) -> {
                List<Run> runs = inRange(sources, asked);
                return counted(sources, asked, runs).covering(Words.count(runs.size(), "run") + ".");
            });

    private ExceptionReports() {}

    private static List<Run> inRange(ReportSources sources, FilterValues asked) {
        DateRange days = asked.days();
        List<Run> runs = sources.sentRuns().stream()
                .filter(run -> days.contains(run.scope().day().date())
                        && asked.admits(CODE, run.scope().code().name()))
                .toList();
        return asked.admits(REPEATS, "all")
                ? runs
                : List.copyOf(runs.stream()
                        .collect(Collectors.toMap(Run::scope, run -> run, (earlier, later) -> later))
                        .values());
    }

    private static ReportTable counted(ReportSources sources, FilterValues asked, List<Run> runs) {
        return breakdown(sources, asked, runs).counted("exceptions", "Exceptions", ExceptionStore.MPAN);
    }

    private static GroupedQuery breakdown(ReportSources sources, FilterValues asked, List<Run> runs) {
        return new GroupedQuery(
                sources.database(),
                ExceptionStore.of(runs),
                ExceptionStore.TYPE
                        .among(asked.values(TYPE))
                        .and(ExceptionStore.SUPPLIER.among(asked.values(ReportFilter.SUPPLIER)))
                        .and(ExceptionStore.GSP_GROUP.among(asked.values(ReportFilter.GSP_GROUP)))
                        .and(ExceptionStore.COLLECTOR.among(asked.values(ReportFilter.COLLECTOR))),
                asked.picked(GROUPS, RANGE_LEVELS, GroupingField::name));
    }
}

package hhda.report.catalogue;

import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReportTable;
import java.util.List;
import org.jooq.impl.DSL;

/** The report of BSCP503 4.7 on files and instructions that failed validation. */
final class FailuresReport {
    private static final List<GroupingField> LEVELS = List.of(
            FailureStore.TYPE,
            FailureStore.SUPPLIER,
            FailureStore.GSP_GROUP,
            FailureStore.COLLECTOR,
            FailureStore.SOURCE);
    private static final List<GroupingField> DETAILS = List.of(
            FailureStore.TIME,
            FailureStore.MPAN,
            FailureStore.MESSAGE,
            FailureStore.TYPE,
            FailureStore.CODE,
            FailureStore.SOURCE,
            FailureStore.FILE,
            FailureStore.LINE,
            FailureStore.INSTRUCTION_NUMBER,
            FailureStore.SUPPLIER,
            FailureStore.GSP_GROUP,
            FailureStore.COLLECTOR);
    private static final ReportFilter GROUPS = GroupingField.grouping(LEVELS, ReportFilter.NONE);
    private static final ReportFilter TYPE = ReportFilter.of("type", "Failure type", ReportFilter.Kind.TEXT);
    private static final ReportFilter OF = ReportFilter.oneOf(
            "of",
            "Failures of",
            new KeyedLabel("both", "Files and instructions"),
            new KeyedLabel("files", "Files"),
            new KeyedLabel("instructions", "Instructions"));
    private static final ReportFilter SHOW = ReportFilter.oneOf(
            "show", "Show", new KeyedLabel("each", "Each failure"), new KeyedLabel("counts", "Counts"));

    static final Report REPORT = new Report(
            "validation-failures",
            "Validation failures",
            "Every failure of a file or an instruction, including those since put right.",
            List.of(
                    ReportFilter.FROM,
                    ReportFilter.TO,
                    OF,
                    TYPE,
                    ReportFilter.SOURCE,
                    ReportFilter.SUPPLIER,
                    ReportFilter.GSP_GROUP,
                    ReportFilter.COLLECTOR,
                    GROUPS,
                    SHOW),
            FailuresReport::make);

    private FailuresReport() {}

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        GroupedQuery breakdown = new GroupedQuery(
                sources.database(),
                FailureStore.all(),
                DSL.and(
                        FailureStore.during(asked.days()),
                        FailureStore.ofType(asked.value(TYPE)),
                        asked.admits(OF, "both")
                                ? DSL.noCondition()
                                : FailureStore.ofInstructions(asked.admits(OF, "instructions")),
                        FailureStore.SOURCE.among(asked.values(ReportFilter.SOURCE)),
                        FailureStore.SUPPLIER.among(asked.values(ReportFilter.SUPPLIER)),
                        FailureStore.GSP_GROUP.among(asked.values(ReportFilter.GSP_GROUP)),
                        FailureStore.COLLECTOR.among(asked.values(ReportFilter.COLLECTOR))),
                asked.picked(GROUPS, LEVELS, GroupingField::name));
        return asked.admits(SHOW, "counts")
                ? breakdown.counted("failures", "Failures", FailureStore.MPAN)
                : breakdown.listed(DETAILS, FailureStore.ORDER);
    }
}

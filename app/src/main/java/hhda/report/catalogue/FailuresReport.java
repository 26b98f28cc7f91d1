package hhda.report.catalogue;

import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Coded;
import hhda.report.table.Tabulation;
import java.util.List;
import org.jooq.impl.DSL;

/** The report of BSCP503 4.7 on files and instructions that failed validation. */
final class FailuresReport {
    private static final List<Dimension> LEVELS = List.of(
            FailureStore.TYPE,
            FailureStore.SUPPLIER,
            FailureStore.GSP_GROUP,
            FailureStore.COLLECTOR,
            FailureStore.SOURCE);
    private static final List<Dimension> DETAILS = List.of(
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
    private static final Criterion GROUPS = Dimension.grouping(LEVELS, Criterion.NONE);
    private static final Criterion TYPE = Criterion.of("type", "Failure type", Criterion.Kind.TEXT);
    private static final Criterion OF = Criterion.oneOf(
            "of",
            "Failures of",
            new Coded("both", "Files and instructions"),
            new Coded("files", "Files"),
            new Coded("instructions", "Instructions"));
    private static final Criterion SHOW =
            Criterion.oneOf("show", "Show", new Coded("each", "Each failure"), new Coded("counts", "Counts"));

    static final Report REPORT = new Report(
            "validation-failures",
            "Validation failures",
            "Every failure of a file or an instruction, including those since put right.",
            List.of(
                    Criterion.FROM,
                    Criterion.TO,
                    OF,
                    TYPE,
                    Criterion.SOURCE,
                    Criterion.SUPPLIER,
                    Criterion.GSP_GROUP,
                    Criterion.COLLECTOR,
                    GROUPS,
                    SHOW),
            FailuresReport::make);

    private FailuresReport() {}

    private static Tabulation make(Books books, Criteria asked) {
        Breakdown breakdown = new Breakdown(
                books.database(),
                FailureStore.all(),
                DSL.and(
                        FailureStore.during(asked.days()),
                        FailureStore.ofType(asked.value(TYPE)),
                        asked.admits(OF, "both")
                                ? DSL.noCondition()
                                : FailureStore.ofInstructions(asked.admits(OF, "instructions")),
                        FailureStore.SOURCE.among(asked.values(Criterion.SOURCE)),
                        FailureStore.SUPPLIER.among(asked.values(Criterion.SUPPLIER)),
                        FailureStore.GSP_GROUP.among(asked.values(Criterion.GSP_GROUP)),
                        FailureStore.COLLECTOR.among(asked.values(Criterion.COLLECTOR))),
                asked.picked(GROUPS, LEVELS, Dimension::name));
        return asked.admits(SHOW, "counts")
                ? breakdown.counted("failures", "Failures", FailureStore.MPAN)
                : breakdown.listed(DETAILS, FailureStore.ORDER);
    }
}

package hhda.ui.runs;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.Run;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.FigureExplanation;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.Workspace;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Metering Systems in one of a run's figures, and where each one's share came from, all as known at the run. */
final class ExplainModel {
    private final Workspace workspace;
    private final Run run;
    private final TotalsSummary figure;
    private final LatestRead explanations;
    private final LatestRead origins;

    /** The shares, and whether they add up to what the run stored. */
    record Breakdown(List<FigureExplanation.Share> shares, boolean agrees, String sentence) {}

    /** The relationships behind a share, and the names of its files by id. */
    record Origin(List<FigureExplanation.Ground> grounds, Map<Long, String> fileNames) {}

    ExplainModel(ModelContext context, Run run, TotalsSummary figure) {
        this.workspace = context.workspace();
        this.run = run;
        this.figure = figure;
        this.explanations = new LatestRead(context);
        this.origins = new LatestRead(context);
    }

    /** For one Settlement Period or, with none, the whole day. */
    void explain(OptionalInt period, Consumer<Breakdown> then) {
        Set<RunTotal.Key> keys = figure.totals().stream().map(RunTotal::key).collect(Collectors.toSet());
        PeriodSums sums = RunTotal.sum(figure.totals());
        BigDecimal stored = period.isEmpty() ? sums.totalMwh() : sums.mwh(period.getAsInt() - 1);
        explanations.runLong(
                progress -> breakdown(workspace.runs().explain(run.number(), keys::contains, period, progress), stored),
                then);
    }

    private static Breakdown breakdown(FigureExplanation explanation, BigDecimal stored) {
        boolean agrees = explanation.totalMwh().compareTo(stored) == 0;
        String verdict = agrees
                ? ", which rounds to the run's " + ReportColumn.show(TotalsSummary.rounded(stored)) + "."
                : ", but the run stored " + ReportColumn.show(stored) + ". Verify the workspace.";
        return new Breakdown(
                explanation.shares(),
                agrees,
                "These add up to " + ReportColumn.show(explanation.totalMwh()) + " MWh" + verdict);
    }

    void trace(FigureExplanation.Share share, Consumer<Origin> then) {
        origins.run(() -> new Origin(workspace.runs().grounds(run, share.mpan()), fileNames(share)), then);
    }

    private Map<Long, String> fileNames(FigureExplanation.Share share) {
        return Stream.concat(share.files().stream(), Stream.ofNullable(share.factorFile()))
                .distinct()
                .collect(Collectors.toMap(
                        id -> id, id -> workspace.files().get(id).arrival().name()));
    }
}

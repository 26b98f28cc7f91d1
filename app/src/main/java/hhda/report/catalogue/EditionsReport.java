package hhda.report.catalogue;

import hhda.aggregation.Run;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.EditionEffect;
import hhda.market.Edition;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
import hhda.store.archive.Archive;
import hhda.store.archive.ArchiveStore;
import java.util.List;

/** The sent runs that the latest edition of the rules would have done differently. */
final class EditionsReport {
    static final Report REPORT = new Report(
            "editions",
            "Runs under earlier rules",
            "The sent runs that would come out differently by the latest edition of the rules, from the same data.",
            List.of(ReportFilter.FROM, ReportFilter.TO),
            EditionsReport::make);

    private static final List<ReportColumn<EditionEffect>> COLUMNS = List.of(
            ReportColumn.number("run", "Run", effect -> effect.run().number()),
            ReportColumn.of(
                    "date",
                    "Settlement Day",
                    effect -> effect.run().scope().day().date()),
            ReportColumn.of("code", "Code", effect -> effect.run().scope().code()),
            ReportColumn.number(
                    "edition", "Edition", effect -> effect.run().edition().number()),
            ReportColumn.number("sentMwh", "Sent (MWh)", effect -> TotalsSummary.rounded(effect.sentMwh())),
            ReportColumn.number(
                    "correctedMwh", "Corrected (MWh)", effect -> TotalsSummary.rounded(effect.correctedMwh())),
            ReportColumn.number("movedMwh", "Moved (MWh)", effect -> TotalsSummary.rounded(effect.movedMwh())),
            ReportColumn.number(
                    "leftStandingMwh",
                    "Left standing (MWh)",
                    effect -> TotalsSummary.rounded(effect.leftStandingMwh())),
            ReportColumn.of("flows", "Flows that differ", EditionEffect::flows),
            ReportColumn.number(
                    "replacedBy",
                    "Replaced by run",
                    effect -> effect.replacedBy() == null
                            ? null
                            : effect.replacedBy().number()));

    private EditionsReport() {}

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        List<Run> earlier = sources.sentRuns().stream()
                .filter(run -> run.edition() != Edition.LATEST
                        && asked.days().contains(run.scope().day().date()))
                .toList();
        List<Archive> archives = sources.database().read(sql -> new ArchiveStore(sql).out());
        List<Run> held = earlier.stream()
                .filter(run -> archives.stream()
                        .noneMatch(archive ->
                                archive.days().contains(run.scope().day().date())))
                .toList();
        List<EditionEffect> effects = held.stream()
                .flatMap(run -> EditionEffect.of(sources.runner(), run, Progress.NONE).stream())
                .toList();
        String archived = held.size() == earlier.size()
                ? ""
                : " " + Words.count(earlier.size() - (long) held.size(), "run")
                        + " of archived days could not be checked.";
        return ReportTable.of(COLUMNS, effects)
                .covering("Checked " + Words.count(held.size(), "sent run") + " of earlier editions against edition "
                        + Edition.LATEST.number() + "." + archived);
    }
}

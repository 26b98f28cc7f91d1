package hhda.report.catalogue;

import hhda.aggregation.Run;
import hhda.aggregation.Summary;
import hhda.aggregation.explain.EditionEffect;
import hhda.market.Edition;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Column;
import hhda.report.table.Tabulation;
import hhda.store.archive.Archive;
import hhda.store.archive.Archives;
import java.util.List;

/** The sent runs that the latest edition of the rules would have done differently. */
final class EditionsReport {
    static final Report REPORT = new Report(
            "editions",
            "Runs under earlier rules",
            "The sent runs that would come out differently by the latest edition of the rules, from the same data.",
            List.of(Criterion.FROM, Criterion.TO),
            EditionsReport::make);

    private static final List<Column<EditionEffect>> COLUMNS = List.of(
            Column.number("run", "Run", effect -> effect.run().number()),
            Column.of(
                    "date",
                    "Settlement Day",
                    effect -> effect.run().order().day().date()),
            Column.of("code", "Code", effect -> effect.run().order().code()),
            Column.number("edition", "Edition", effect -> effect.run().edition().number()),
            Column.number("sentMwh", "Sent (MWh)", effect -> Summary.rounded(effect.sentMwh())),
            Column.number("correctedMwh", "Corrected (MWh)", effect -> Summary.rounded(effect.correctedMwh())),
            Column.number("movedMwh", "Moved (MWh)", effect -> Summary.rounded(effect.movedMwh())),
            Column.number(
                    "leftStandingMwh", "Left standing (MWh)", effect -> Summary.rounded(effect.leftStandingMwh())),
            Column.of("flows", "Flows that differ", EditionEffect::flows),
            Column.number(
                    "replacedBy",
                    "Replaced by run",
                    effect -> effect.replacedBy() == null
                            ? null
                            : effect.replacedBy().number()));

    private EditionsReport() {}

    private static Tabulation make(Books books, Criteria asked) {
        List<Run> earlier = books.sentRuns().stream()
                .filter(run -> run.edition() != Edition.LATEST
                        && asked.days().contains(run.order().day().date()))
                .toList();
        List<Archive> archives = books.database().read(sql -> new Archives(sql).out());
        List<Run> held = earlier.stream()
                .filter(run -> archives.stream()
                        .noneMatch(archive ->
                                archive.days().contains(run.order().day().date())))
                .toList();
        List<EditionEffect> effects = held.stream()
                .flatMap(run -> EditionEffect.of(books.runner(), run, Progress.NONE).stream())
                .toList();
        String archived = held.size() == earlier.size()
                ? ""
                : " " + Words.count(earlier.size() - (long) held.size(), "run")
                        + " of archived days could not be checked.";
        return Tabulation.of(COLUMNS, effects)
                .covering("Checked " + Words.count(held.size(), "sent run") + " of earlier editions against edition "
                        + Edition.LATEST.number() + "." + archived);
    }
}

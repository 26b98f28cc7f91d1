package hhda.cli;

import hhda.market.Words;
import hhda.report.export.TextFormat;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.training.scenario.ScenarioResult;
import hhda.training.scenario.ScenarioRunner;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Plays the training examples. It needs no workspace, and touches none. */
@SuppressWarnings("NullAway.Init")
@Command(
        name = "scenarios",
        description = "Plays every Appendix B example in a scratch workspace, and lists whether each matches.")
final class ScenarioCommands implements Callable<Integer> {
    private static final List<ReportColumn<ScenarioResult>> COLUMNS = List.of(
            ReportColumn.of(
                    "market",
                    "Market",
                    played -> Words.key(played.scenario().course().market())),
            ReportColumn.number(
                    "example", "Example", played -> played.scenario().script().example()),
            ReportColumn.of("option", "Option", played -> played.variant().option()),
            ReportColumn.of("matches", "Matches", ScenarioResult::matches),
            ReportColumn.of(
                    "title", "Title", played -> played.scenario().script().title()));

    @ParentCommand
    private Cli cli;

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "How to print the rows. The default is table.")
    private TextFormat format = TextFormat.TABLE;

    @Override
    public Integer call() throws IOException {
        return list(ScenarioRunner.playAll(cli.host), format, cli.out);
    }

    static int list(List<ScenarioResult> plays, TextFormat format, Writer out) throws IOException {
        format.write(ExportableRows.of(COLUMNS, plays), out);
        return plays.stream().allMatch(ScenarioResult::matches) ? Cli.DONE : Cli.NEEDS_ANALYST;
    }
}

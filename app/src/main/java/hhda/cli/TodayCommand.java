package hhda.cli;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.export.TextFormat;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.workspace.Workspace;
import hhda.workspace.today.TodayItem;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Today's list, for a scheduler to raise the alarm by. */
@Command(name = "today", description = "Lists what needs attention. The status is 1 if anything is urgent.")
final class TodayCommand extends Subcommand {
    private static final List<ReportColumn<TodayItem>> COLUMNS = List.of(
            ReportColumn.of("urgency", "Urgency", item -> item.urgency().key()),
            ReportColumn.of("kind", "Kind", item -> Words.key(item.topic())),
            ReportColumn.of("message", "What needs doing", TodayItem::sentence));

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "How to print the rows. The default is table.")
    private TextFormat format = TextFormat.TABLE;

    @Override
    int run(Workspace workspace) throws IOException {
        List<TodayItem> items = workspace.agenda().allItems(Progress.NONE);
        format.write(ExportableRows.of(COLUMNS, items), cli().out);
        return items.stream().anyMatch(item -> item.urgency() == TodayItem.Urgency.LATE) ? Cli.NEEDS_ANALYST : Cli.DONE;
    }
}

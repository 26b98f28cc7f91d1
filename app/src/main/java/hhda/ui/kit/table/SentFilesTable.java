package hhda.ui.kit.table;

import hhda.exchange.outbound.SentFile;
import hhda.report.table.ReportColumn;
import hhda.report.table.RequestListings;
import hhda.ui.kit.ExportActions;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.Place;
import hhda.ui.kit.RawText;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.UiAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The table of files that we wrote, any of which can be read, saved or written to the outbox again. */
public final class SentFilesTable {
    private SentFilesTable() {}

    public static DataTable<SentFile> table(ScreenContext context, String id, boolean withRuns) {
        List<ReportColumn<SentFile>> all = RequestListings.SENT;
        List<ColumnSpec<SentFile>> columns = new ArrayList<>(List.of(
                ColumnSpec.of(all, "name", ColumnSpec.FLEXIBLE),
                ColumnSpec.of(all, "recipient", 74),
                ColumnSpec.of(all, "version", 72),
                ColumnSpec.of(all, "collected", 148)));
        if (withRuns) {
            columns.add(
                    2,
                    ColumnSpec.of(all, "run", 60)
                            .linking(file -> Optional.ofNullable(file.run()).map(Place.Run::new)));
            columns.add(4, ColumnSpec.of(all, "extracted", 148));
        }
        DataTable<SentFile> table = new DataTable<>(context, id, "file", columns);
        SentFilesModel model = new SentFilesModel(context);
        UiAction view = onChosen(model, "View", file -> view(context, file)).style("view-sent");
        UiAction save = onChosen(
                        model,
                        "Save a copy…",
                        file -> ExportActions.saveCopy(context, file.name(), file.stored(), null))
                .style("save-sent");
        UiAction again = onChosen(model, "Write again…", file -> writeAgain(context, model, file))
                .style("write-again")
                .unless(context.whyCannotChange());
        UiAction outbox = UiAction.of(
                        "Show the outbox",
                        () -> context.state()
                                .gateway()
                                .outbox()
                                .path()
                                .ifPresent(context.dialogs().choosers()::reveal))
                .small();
        Stream.of(view, save, again).forEach(action -> action.unless(model.whyCannotUseChoice()));
        return table.exporting(all)
                .whenEmpty("No files")
                .onSelect(file -> {
                    model.chosen.set(Optional.of(file));
                    table.highlight(each -> each.id() == file.id());
                })
                .with(view.button(), save.button(), again.button(), outbox.button());
    }

    private static UiAction onChosen(SentFilesModel model, String label, Consumer<SentFile> work) {
        return UiAction.of(label, () -> model.chosen.get().ifPresent(work)).small();
    }

    private static void writeAgain(ScreenContext context, SentFilesModel model, SentFile file) {
        new FormDialog(context.dialogs(), "Write a file again")
                .text(file.name() + " goes in the outbox again, byte for byte as it first went to " + file.recipient()
                        + ".")
                .explained(context, "Write again", reason -> model.writeAgain(file, reason));
    }

    public static void view(ScreenContext context, SentFile file) {
        RawText text = new RawText(context, file.stored(), null, Map.of());
        text.setPrefHeight(440);
        text.goTo(1);
        context.dialogs().tell(file.name(), 720, text);
    }
}

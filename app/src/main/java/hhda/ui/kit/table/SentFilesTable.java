package hhda.ui.kit.table;

import atlantafx.base.theme.Styles;
import hhda.exchange.outbound.SentFile;
import hhda.report.table.ReportColumn;
import hhda.report.table.RequestListings;
import hhda.ui.kit.ExportActions;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.Place;
import hhda.ui.kit.RawText;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The table of files that we wrote, any of which can be read, saved or written to the outbox again. */
public final class SentFilesTable {
    private SentFilesTable() {}

    public static DataTable<SentFile> table(ScreenContext context, String id, boolean withRuns) {
        List<ReportColumn<SentFile>> all = RequestListings.SENT;
        List<ColumnSpec<SentFile>> columns = new ArrayList<>(List.of(
                ColumnSpec.of(all, "name", 0),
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
        ObjectProperty<Optional<SentFile>> chosen = new SimpleObjectProperty<>(Optional.empty());
        ObservableValue<Optional<String>> bar =
                chosen.map(file -> file.isPresent() ? Optional.empty() : Optional.of("Choose a file first."));
        return table.exporting(all)
                .whenEmpty("No files")
                .onSelect(file -> {
                    chosen.set(Optional.of(file));
                    table.highlight(each -> each.id() == file.id());
                })
                .with(
                        Widgets.guarded(
                                Widgets.style(
                                        Widgets.button(
                                                "View",
                                                null,
                                                () -> chosen.get().ifPresent(file -> view(context, file))),
                                        Styles.SMALL,
                                        "view-sent"),
                                bar),
                        Widgets.guarded(
                                Widgets.style(
                                        Widgets.button(
                                                "Save a copy…",
                                                null,
                                                () -> chosen.get()
                                                        .ifPresent(file -> ExportActions.save(
                                                                context,
                                                                file.name(),
                                                                List.of(),
                                                                target -> context.workspace()
                                                                        .files()
                                                                        .saveCopy(file.stored(), null, target)))),
                                        Styles.SMALL,
                                        "save-sent"),
                                bar),
                        Widgets.guarded(
                                Widgets.style(
                                        Widgets.button(
                                                "Write again…",
                                                null,
                                                () -> chosen.get().ifPresent(file -> writeAgain(context, file))),
                                        Styles.SMALL,
                                        "write-again"),
                                bar.map(none -> context.whyNotAllowed().or(() -> none))),
                        Widgets.style(
                                Widgets.button(
                                        "Show the outbox",
                                        null,
                                        () -> context.dialogs()
                                                .choosers()
                                                .reveal(context.workspace()
                                                        .folder()
                                                        .outbox())),
                                Styles.SMALL));
    }

    private static void writeAgain(ScreenContext context, SentFile file) {
        new FormDialog(context.dialogs(), "Write a file again")
                .text(file.name() + " goes in the outbox again, byte for byte as it first went to " + file.recipient()
                        + ".")
                .explained(
                        context,
                        "Write again",
                        reason -> progress -> context.workspace()
                                        .files()
                                        .writeAgain(file.id(), reason)
                                        .name() + " is in the outbox.");
    }

    public static void view(ScreenContext context, SentFile file) {
        RawText text = new RawText(context, file.stored(), null, Map.of());
        text.setPrefHeight(440);
        text.goTo(1);
        context.dialogs().tell(file.name(), 720, text);
    }
}

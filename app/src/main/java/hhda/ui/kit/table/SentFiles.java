package hhda.ui.kit.table;

import atlantafx.base.theme.Styles;
import hhda.exchange.outbound.SentFile;
import hhda.report.table.Column;
import hhda.report.table.RequestListings;
import hhda.ui.kit.Context;
import hhda.ui.kit.Exports;
import hhda.ui.kit.Form;
import hhda.ui.kit.Place;
import hhda.ui.kit.RawText;
import hhda.ui.kit.widget.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The table of files that we wrote, any of which can be read, saved or written to the outbox again. */
public final class SentFiles {
    private SentFiles() {}

    public static DataTable<SentFile> table(Context context, String id, boolean withRuns) {
        List<Column<SentFile>> all = RequestListings.SENT;
        List<Shown<SentFile>> columns = new ArrayList<>(List.of(
                Shown.of(all, "name", 0),
                Shown.of(all, "recipient", 74),
                Shown.of(all, "version", 72),
                Shown.of(all, "collected", 148)));
        if (withRuns) {
            columns.add(
                    2,
                    Shown.of(all, "run", 60)
                            .linking(file -> Optional.ofNullable(file.run()).map(Place.Run::new)));
            columns.add(4, Shown.of(all, "extracted", 148));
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
                        Ui.guarded(
                                Ui.style(
                                        Ui.button(
                                                "View",
                                                null,
                                                () -> chosen.get().ifPresent(file -> view(context, file))),
                                        Styles.SMALL,
                                        "view-sent"),
                                bar),
                        Ui.guarded(
                                Ui.style(
                                        Ui.button(
                                                "Save a copy…",
                                                null,
                                                () -> chosen.get()
                                                        .ifPresent(file -> Exports.save(
                                                                context,
                                                                file.name(),
                                                                List.of(),
                                                                target -> context.workspace()
                                                                        .files()
                                                                        .saveCopy(file.stored(), null, target)))),
                                        Styles.SMALL,
                                        "save-sent"),
                                bar),
                        Ui.guarded(
                                Ui.style(
                                        Ui.button(
                                                "Write again…",
                                                null,
                                                () -> chosen.get().ifPresent(file -> writeAgain(context, file))),
                                        Styles.SMALL,
                                        "write-again"),
                                bar.map(none -> context.bar().or(() -> none))),
                        Ui.style(
                                Ui.button(
                                        "Show the outbox",
                                        null,
                                        () -> context.dialogs()
                                                .choosers()
                                                .reveal(context.workspace()
                                                        .folder()
                                                        .outbox())),
                                Styles.SMALL));
    }

    private static void writeAgain(Context context, SentFile file) {
        new Form(context.dialogs(), "Write a file again")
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

    public static void view(Context context, SentFile file) {
        RawText text = new RawText(context, file.stored(), null, Map.of());
        text.setPrefHeight(440);
        text.goTo(1);
        context.dialogs().tell(file.name(), 720, text);
    }
}

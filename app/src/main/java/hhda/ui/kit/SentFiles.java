package hhda.ui.kit;

import atlantafx.base.theme.Styles;
import hhda.exchange.SentFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The table of files that we wrote, any of which can be read or saved again. */
public final class SentFiles {
    private SentFiles() {}

    public static DataTable<SentFile> table(Context context, String id) {
        DataTable<SentFile> table = new DataTable<>(
                context,
                id,
                "file",
                List.of(
                        Shown.text("name", "Name", 0, SentFile::name),
                        Shown.text("recipient", "To", 74, SentFile::recipient),
                        Shown.text("extracted", "Extracted", 140, SentFile::extracted),
                        Shown.text("collected", "Collected", 140, SentFile::collected)));
        ObjectProperty<Optional<SentFile>> chosen = new SimpleObjectProperty<>(Optional.empty());
        ObservableValue<Optional<String>> bar =
                chosen.map(file -> file.isPresent() ? Optional.empty() : Optional.of("Choose a file first."));
        return table.whenEmpty("No files")
                .onSelect(file -> chosen.set(Optional.of(file)))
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

    private static void view(Context context, SentFile file) {
        RawText text = new RawText(context, file.stored(), null, Map.of());
        text.setPrefHeight(440);
        text.goTo(1);
        context.dialogs().tell(file.name(), text);
    }
}

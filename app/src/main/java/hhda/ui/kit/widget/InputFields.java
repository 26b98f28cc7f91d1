package hhda.ui.kit.widget;

import atlantafx.base.theme.Styles;
import hhda.market.Dates;
import hhda.market.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Fields that take values the way that British users type them. */
public final class InputFields {
    private InputFields() {}

    /** A date field. Read it with {@link #date}, which refuses what cannot be read where the picker would ignore it. */
    public static DatePicker datePicker(@Nullable LocalDate initial) {
        DatePicker picker = Widgets.width(new DatePicker(initial), 148);
        picker.setShowWeekNumbers(false);
        picker.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate date) {
                return date == null ? "" : Dates.show(date);
            }

            @Override
            public @Nullable LocalDate fromString(String text) {
                try {
                    return text.isBlank() ? null : Dates.parse(text);
                } catch (Refusal unreadable) {
                    // The picker is about to put its old date back, which would hide the mistake.
                    Platform.runLater(() -> {
                        picker.getEditor().setText(text);
                        mark(picker, unreadable.getMessage());
                    });
                    return picker.getValue();
                }
            }
        });
        picker.getEditor().setText(picker.getConverter().toString(initial));
        picker.getEditor().textProperty().addListener((property, before, now) -> mark(picker, null));
        return picker;
    }

    /** A filter goes on using its last good date, so the field itself must show that this one was not taken. */
    private static void mark(DatePicker picker, @Nullable String mistake) {
        picker.pseudoClassStateChanged(Styles.STATE_DANGER, mistake != null);
        picker.setTooltip(mistake == null ? null : new Tooltip(mistake));
        picker.setAccessibleHelp(mistake);
    }

    public static LocalDate date(DatePicker picker) {
        return Dates.parse(picker.getEditor().getText());
    }

    public static @Nullable LocalDate optionalDate(DatePicker picker) {
        return picker.getEditor().getText().isBlank() ? null : date(picker);
    }

    public static <T> ComboBox<T> choice(List<T> options, Function<T, String> title) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setConverter(converter(title));
        box.getSelectionModel().selectFirst();
        box.setVisibleRowCount(16);
        return box;
    }

    public static <T> StringConverter<T> converter(Function<T, String> title) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : title.apply(option);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        };
    }

    /** A field for a folder's path, with a button that browses for it. */
    public static HBox folder(TextField path, FileChoosers choosers, String title) {
        path.setAccessibleText("Folder");
        return Widgets.row(
                path,
                Widgets.button(
                        "Choose…",
                        null,
                        () -> choosers.folder(title).ifPresent(chosen -> path.setText(chosen.toString()))));
    }
}

package hhda.ui.kit.table;

import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableRow;
import org.jspecify.annotations.Nullable;

/** A table's cell: text, a link or a state. Its item is the row's index, because the row may not have been read yet. */
final class DataCell<T> extends TableCell<Integer, Integer> {
    private static final double CHARACTER_WIDTH = 7.5;

    private final ScreenContext context;
    private final ColumnSpec<T> shown;
    private final IntFunction<Optional<T>> rows;
    private final InvalidationListener redraw = arrived -> updateItem(getItem(), isEmpty());

    DataCell(ScreenContext context, ColumnSpec<T> shown, IntFunction<Optional<T>> rows, Observable arrivals) {
        arrivals.addListener(new WeakInvalidationListener(redraw));
        this.context = context;
        this.shown = shown;
        this.rows = rows;
        if (shown.column().numeric()) {
            getStyleClass().add("numeric");
        }
    }

    @Override
    protected void updateItem(@Nullable Integer index, boolean empty) {
        super.updateItem(index, empty);
        setText(null);
        setGraphic(null);
        Widgets.tip(this, null);
        getStyleClass().remove("absent");
        if (index != null && !empty) {
            rows.apply(index).ifPresent(this::show);
        }
    }

    private void show(T row) {
        if (shown.column().value(row) == null) {
            setText("—");
            getStyleClass().add("absent");
            return;
        }
        String text = shown.column().shown(row);
        Optional<Consumer<ScreenContext>> link = shown.link().apply(row);
        Optional<StatusTone> tone = shown.tone().apply(row);
        if (link.isPresent()) {
            setGraphic(link(text, link.get()));
        } else if (tone.isPresent()) {
            setGraphic(Widgets.style(Widgets.badge(text, tone.get()), "plain"));
        } else {
            setText(text);
        }
        setAccessibleText(text);
        if (text.length() * CHARACTER_WIDTH > getTableColumn().getWidth()) {
            Widgets.tip(this, text);
        }
    }

    /** Tab reaches only the chosen row's links, or it would take one press a row to get past the table. */
    private Node link(String text, Consumer<ScreenContext> action) {
        Hyperlink link = Widgets.link(text, () -> action.accept(context));
        link.focusTraversableProperty()
                .bind(tableRowProperty().flatMap(TableRow::selectedProperty).orElse(false));
        return link;
    }
}

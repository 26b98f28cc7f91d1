package hhda.ui.kit.widget;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;

/** A drop-down that narrows a list to one value, or to none in particular. */
public final class FilterBox<T> {
    private final ComboBox<Optional<T>> box;
    private boolean filling;

    public FilterBox(String id, String any, Function<T, String> title, double width, Consumer<Optional<T>> onChange) {
        box = Widgets.id(
                Widgets.width(
                        InputFields.choice(
                                List.of(Optional.<T>empty()),
                                option -> option.map(title).orElse(any)),
                        width),
                id);
        box.setMinWidth(width * 0.7);
        box.setAccessibleText(any);
        box.valueProperty().addListener((property, before, now) -> {
            if (!filling) {
                onChange.accept(value());
            }
        });
    }

    public Node node() {
        return box;
    }

    public Optional<T> value() {
        return Objects.requireNonNullElse(box.getValue(), Optional.empty());
    }

    public void choose(Optional<T> value) {
        box.setValue(value);
    }

    /** The value chosen stays on offer even if nothing has it any more. */
    public FilterBox<T> offer(Collection<T> options) {
        Optional<T> chosen = value();
        List<Optional<T>> items = Stream.of(
                        Stream.of(Optional.<T>empty()), options.stream().map(Optional::of), Stream.of(chosen))
                .flatMap(each -> each)
                .distinct()
                .toList();
        if (!items.equals(box.getItems())) {
            filling = true;
            box.getItems().setAll(items);
            box.setValue(chosen);
            filling = false;
        }
        return this;
    }
}

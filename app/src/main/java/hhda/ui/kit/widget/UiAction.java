package hhda.ui.kit.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** Something that the user can do, declared once: its id, its words, when it is unavailable and why, and what it does. */
public final class UiAction {
    private final @Nullable String id;
    private final String label;
    private final Runnable work;
    private final List<String> styles = new ArrayList<>();
    private final List<ObservableValue<Optional<String>>> obstacles = new ArrayList<>();
    private @Nullable Ikon icon;
    private boolean iconOnly;

    private UiAction(@Nullable String id, String label, Runnable work) {
        this.id = id;
        this.label = label;
        this.work = work;
    }

    public static UiAction of(String id, String label, Runnable work) {
        return new UiAction(id, label, work);
    }

    /** For an action that is on show more than once, and so can have no id. */
    public static UiAction of(String label, Runnable work) {
        return new UiAction(null, label, work);
    }

    /** Shows the icon alone. The label becomes its tooltip. */
    public UiAction iconOnly(Ikon picture) {
        iconOnly = true;
        return icon(picture);
    }

    public UiAction flat() {
        return style(Styles.FLAT);
    }

    public UiAction style(String... classes) {
        styles.addAll(List.of(classes));
        return this;
    }

    public UiAction icon(Ikon picture) {
        icon = picture;
        return this;
    }

    /** Marks it as the main thing to do here. */
    public UiAction primary() {
        styles.add(Styles.ACCENT);
        return this;
    }

    public UiAction small() {
        styles.add(Styles.SMALL);
        return this;
    }

    /** Disables it while there is a reason, and shows that reason. Of several, the first that applies is shown. */
    public UiAction unless(ObservableValue<Optional<String>> whyNot) {
        obstacles.add(whyNot);
        return this;
    }

    public UiAction unless(Optional<String> whyNot) {
        return unless(new SimpleObjectProperty<>(whyNot));
    }

    /** A button, inside whatever it needs to say why it is disabled. */
    public Node button() {
        return button(button -> {});
    }

    /** The same, for a caller that binds or sizes the button itself. */
    public Node button(Consumer<Button> adjust) {
        Button button = plainButton();
        adjust.accept(button);
        return obstacles.isEmpty() ? button : Widgets.guarded(button, firstObstacle());
    }

    /** For a caller that binds more of the button itself. It takes no notice of {@link #unless}. */
    public Button plainButton() {
        Button button =
                iconOnly && icon != null ? Widgets.iconButton(label, icon, work) : Widgets.button(label, icon, work);
        button.setId(id);
        button.getStyleClass().addAll(styles);
        return button;
    }

    public MenuItem menuItem() {
        MenuItem item = Widgets.item(label, work);
        item.setId(id);
        item.disableProperty().bind(firstObstacle().map(Optional::isPresent));
        return item;
    }

    private ObservableValue<Optional<String>> firstObstacle() {
        return Bindings.createObjectBinding(
                () -> obstacles.stream()
                        .flatMap(each -> each.getValue().stream())
                        .findFirst(),
                obstacles.toArray(ObservableValue<?>[]::new));
    }
}

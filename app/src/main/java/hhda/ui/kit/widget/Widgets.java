package hhda.ui.kit.widget;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small widgets, so that every screen spaces and words them alike. */
public final class Widgets {
    private Widgets() {}

    public static <N extends Node> N style(N node, String... classes) {
        Stream.of(classes).filter(name -> !node.getStyleClass().contains(name)).forEach(node.getStyleClass()::add);
        return node;
    }

    public static <N extends Node> N id(N node, String id) {
        node.setId(id);
        return node;
    }

    /** Lets a node take the spare room in its row or column. */
    public static <N extends Node> N grow(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static <R extends Region> R width(R region, double width) {
        region.setPrefWidth(width);
        region.setMinWidth(width);
        region.setMaxWidth(width);
        return region;
    }

    public static <N extends Node> N showWhen(N node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(shown);
        return node;
    }

    public static Label label(String text, String... classes) {
        return style(new Label(text), classes);
    }

    /** A label that wraps, and is never cut short. */
    public static Label text(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label badge(String text, StatusTone tone) {
        Label badge = style(new Label(Words.capitalise(text), tone.icon()), "badge", tone.style());
        badge.setMinWidth(Region.USE_PREF_SIZE);
        return badge;
    }

    /** A sentence that should be noticed, with anything that can be done about it. */
    public static HBox callout(String sentence, StatusTone tone, Node... actions) {
        Label text = grow(text(sentence));
        text.setMaxWidth(Double.MAX_VALUE);
        HBox box = style(row(tone.icon(), text), "callout", tone.style());
        box.getChildren().addAll(actions);
        box.setMinHeight(Region.USE_PREF_SIZE);
        return box;
    }

    public static Button button(String text, @Nullable Ikon icon, Runnable action) {
        Button button = new Button(text, icon == null ? null : new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button primary(String text, @Nullable Ikon icon, Runnable action) {
        return style(button(text, icon, action), Styles.ACCENT);
    }

    public static Button iconButton(String purpose, Ikon icon, Runnable action) {
        Button button = style(button("", icon, action), Styles.BUTTON_ICON, Styles.FLAT);
        tip(button, purpose);
        button.setAccessibleText(purpose);
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Disables a control while there is a reason to, and says why. A disabled node shows no tooltip, so its wrapper does. */
    public static Node guarded(Control control, ObservableValue<Optional<String>> whyNot) {
        StackPane wrapper = new StackPane(control);
        wrapper.setMinWidth(Region.USE_PREF_SIZE);
        Tooltip why = tooltip("");
        why.textProperty().bind(whyNot.map(reason -> reason.orElse("")));
        control.accessibleHelpProperty().bind(why.textProperty());
        control.disableProperty().bind(whyNot.map(Optional::isPresent));
        control.disableProperty().subscribe(disabled -> {
            if (disabled) {
                Tooltip.install(wrapper, why);
            } else {
                Tooltip.uninstall(wrapper, why);
            }
        });
        return wrapper;
    }

    public static Node guarded(Control control, Optional<String> whyNot) {
        return guarded(control, new SimpleObjectProperty<>(whyNot));
    }

    /** Gives a control a tooltip, or none for null. Each is a window, so it is made only when the pointer arrives. */
    public static void tip(Control control, @Nullable String text) {
        control.setTooltip(null);
        control.setOnMouseEntered(text == null ? null : mouse -> control.setTooltip(tooltip(text)));
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(480);
        tooltip.setShowDelay(javafx.util.Duration.millis(350));
        tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
        return tooltip;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    public static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static VBox column(Node... nodes) {
        return new VBox(10, nodes);
    }

    public static Region spacer() {
        return grow(new Region());
    }

    public static VBox labelled(String text, Node control) {
        Label label = label(text, "caption");
        label.setLabelFor(control);
        return new VBox(4, label, control);
    }

    public static TextField search(String prompt) {
        TextField field = new TextField();
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        return field;
    }

    public static ScrollPane scroll(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** What stands where there is nothing yet, and says how to fill it. */
    public static Node empty(Ikon icon, String title, String advice) {
        Label text = text(advice, "muted");
        text.setTextAlignment(TextAlignment.CENTER);
        text.setMaxWidth(380);
        return style(new VBox(8, new FontIcon(icon), label(title, "subheading"), text), "empty-state");
    }

    public static Tab tab(String title, Node content) {
        Tab tab = new Tab(title);
        // A tab pane styles and lays out even the contents that it hides.
        tab.setOnSelectionChanged(event -> tab.setContent(content));
        tab.setClosable(false);
        return tab;
    }

    /** A screen: its title, what can be done on it, and its body. */
    public static VBox page(String title, List<Node> actions, Node... body) {
        HBox header = style(row(label(title, "page-title"), spacer()), "page-header");
        header.getChildren().addAll(actions);
        VBox page = style(column(header), "page");
        page.getChildren().addAll(body);
        page.setMinSize(0, 0);
        return page;
    }

    /** A list on the left and its detail on the right. */
    public static SplitPane split(Node list, Node detail, double share) {
        SplitPane split = grow(new SplitPane(list, detail));
        split.setDividerPositions(share);
        return split;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Whether the keyboard is in a node. Unlike isFocusWithin, a list's current row does not count. */
    public static boolean hasKeys(Node node) {
        Node owner = node.getScene() == null ? null : node.getScene().getFocusOwner();
        return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(node::equals);
    }
}

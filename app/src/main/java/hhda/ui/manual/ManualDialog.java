package hhda.ui.manual;

import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.Objects;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The manual, over whatever the window is showing. It opens again where it was left. */
public final class ManualDialog {
    private static final KeyCombination BACK =
            new KeyCodeCombination(KeyCode.OPEN_BRACKET, KeyCombination.SHORTCUT_DOWN);
    private static final KeyCombination BROWSER_BACK = new KeyCodeCombination(KeyCode.LEFT, KeyCombination.ALT_DOWN);
    private static final double LINE = 40;

    private final DialogHost dialogs;
    private final ManualModel model;
    private final VBox card = Widgets.id(Widgets.column(), "manual");
    private final ListView<ManualPage.Entry> pages;
    private final ScrollPane scroll = Widgets.id(Widgets.grow(Widgets.scroll(new Region())), "manual-page");
    private Runnable close = () -> {};
    private boolean marking;

    public ManualDialog(BackgroundWorker worker, DialogHost dialogs, Scene scene) {
        this.dialogs = dialogs;
        this.model = new ManualModel(worker);
        this.pages = Widgets.id(Widgets.width(new ListView<>(model.contents), 250), "manual-pages");
        pages.setAccessibleText("Pages");
        pages.getSelectionModel().selectedItemProperty().addListener((property, before, entry) -> {
            if (entry != null && !marking) {
                go(entry.address());
            }
        });
        scroll.setFocusTraversable(true);
        scroll.setPrefSize(0, 0);
        scroll.addEventFilter(KeyEvent.KEY_PRESSED, this::scrollByLine);
        scene.focusOwnerProperty().addListener((property, before, owner) -> reveal(owner));
        UiAction back = UiAction.of("manual-back", "Back", model::back)
                .icon(Feather.ARROW_LEFT)
                .unless(model.whyCannotGoBack());
        UiAction closeManual =
                UiAction.of("manual-close", "Close", () -> close.run()).primary();
        card.getChildren()
                .setAll(
                        Widgets.row(
                                Widgets.label("Manual", "heading"),
                                Widgets.spacer(),
                                back.button(),
                                closeManual.button()),
                        Widgets.grow(new HBox(10, pages, scroll)));
        card.getStylesheets()
                .add(Objects.requireNonNull(ManualDialog.class.getResource("manual.css"))
                        .toExternalForm());
        card.prefHeightProperty().bind(scene.heightProperty().subtract(40));
        card.setMaxWidth(1240);
        card.addEventFilter(KeyEvent.KEY_PRESSED, this::shortcut);
        model.reading.subscribe(reading -> reading.ifPresent(this::draw));
        model.start();
    }

    public void show() {
        if (card.getScene() == null) {
            close = dialogs.show(card, pages);
        }
    }

    private void go(ManualAddress address) {
        model.go(address, scroll.getVvalue());
    }

    private void draw(ManualModel.Reading reading) {
        // The link or button that led here is about to go, and the keyboard must not go with it.
        if (Widgets.hasKeys(card) && !pages.isFocused()) {
            scroll.requestFocus();
        }
        ManualAddress address = reading.page().address();
        PageView view = new PageView(reading.page(), scroll.widthProperty(), this::go);
        scroll.setContent(view.node());
        scroll.setAccessibleText(MarkdownParser.text(reading.page().document().getFirstChild()));
        scroll.applyCss();
        card.layout();
        scroll.setVvalue(reading.visit().scrolled());
        view.heading(address.anchor())
                .ifPresent(heading -> scrollTo(inPage(heading).getMinY()));
        mark(address);
    }

    /** Makes the list follow a link. */
    private void mark(ManualAddress address) {
        marking = true;
        pages.getSelectionModel().clearSelection();
        model.contents.stream()
                .filter(entry -> entry.address().path().equals(address.path()))
                .forEach(pages.getSelectionModel()::select);
        marking = false;
        if (!pages.isFocused()) {
            pages.scrollTo(Math.max(0, pages.getSelectionModel().getSelectedIndex()));
        }
    }

    private void shortcut(KeyEvent key) {
        if (BACK.match(key) || BROWSER_BACK.match(key)) {
            key.consume();
            model.back();
        }
    }

    /** On a link, an arrow key would move the focus and not the page. */
    private void scrollByLine(KeyEvent key) {
        if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
            key.consume();
            scrollTo(top() + (key.getCode() == KeyCode.UP ? -LINE : LINE));
        }
    }

    /** Tab can reach a link that is out of sight. */
    private void reveal(@Nullable Node owner) {
        if (owner != null && owner.isFocusVisible() && scroll.getContent().isFocusWithin()) {
            Bounds bounds = inPage(owner);
            double height = scroll.getViewportBounds().getHeight();
            if (bounds.getMinY() < top() || bounds.getMaxY() > top() + height) {
                scrollTo(bounds.getCenterY() - height / 2);
            }
        }
    }

    private Bounds inPage(Node node) {
        return scroll.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
    }

    private double overflow() {
        return Math.max(
                1,
                scroll.getContent().getLayoutBounds().getHeight()
                        - scroll.getViewportBounds().getHeight());
    }

    private double top() {
        return scroll.getVvalue() * overflow();
    }

    private void scrollTo(double top) {
        scroll.setVvalue(Math.max(0, Math.min(1, top / overflow())));
    }
}

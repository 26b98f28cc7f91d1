package hhda.ui.kit;

import hhda.ui.kit.widget.DialogBody;
import hhda.ui.kit.widget.FileChoosers;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.host.ErrorMessages;
import java.nio.file.Path;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows dialogs as cards over the window, which is out of reach meanwhile. */
public final class DialogHost {
    private final StackPane root;
    private final FileChoosers choosers;
    private final Supplier<Path> logs;

    public DialogHost(StackPane root, FileChoosers choosers, Supplier<Path> logs) {
        this.root = root;
        this.choosers = choosers;
        this.logs = logs;
    }

    public FileChoosers choosers() {
        return choosers;
    }

    public boolean isShowing() {
        return root.getChildren().size() > 1;
    }

    /** Shows a card, and gives the way to close it. Escape closes it too. */
    public Runnable show(Region card, Node focus) {
        Node below = root.getChildren().get(root.getChildren().size() - 1);
        Node owner = root.getScene().getFocusOwner();
        StackPane scrim = Widgets.style(new StackPane(Widgets.style(card, "dialog")), "scrim");
        card.setMaxHeight(Region.USE_PREF_SIZE);
        Runnable close = () -> {
            if (root.getChildren().remove(scrim)) {
                root.getChildren().get(root.getChildren().size() - 1).setDisable(false);
                if (owner != null) {
                    owner.requestFocus();
                }
            }
        };
        scrim.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                close.run();
            }
        });
        // A list would keep this key to itself.
        scrim.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE && key.getTarget() instanceof ListView<?>) {
                key.consume();
                close.run();
            }
        });
        below.setDisable(true);
        Widgets.style(below, "behind");
        root.getChildren().add(scrim);
        scrim.applyCss();
        focus.requestFocus();
        return close;
    }

    /** Closes every dialog, because a link in one has led elsewhere. */
    public void closeAll() {
        root.getChildren().remove(1, root.getChildren().size());
        root.getChildren().get(0).setDisable(false);
    }

    public void tell(String title, Node... content) {
        tell(title, 600, content);
    }

    public void tell(String title, double width, Node... content) {
        Button close = UiAction.of("close", "Close", () -> {}).primary().plainButton();
        VBox card = new VBox(
                12,
                Widgets.text(title, "heading"),
                new DialogBody(new VBox(12, content)),
                Widgets.row(Widgets.spacer(), close));
        card.setMaxWidth(width);
        Runnable closer = show(card, close);
        close.setOnAction(event -> closer.run());
    }

    public String explain(Throwable failure) {
        return ErrorMessages.explain(failure, logs.get());
    }

    public void fail(Throwable failure) {
        if (root.lookup("#failure") != null) {
            return;
        }
        Label text = Widgets.id(Widgets.text(explain(failure)), "failure");
        if (ErrorMessages.isForeseen(failure)) {
            tell("That could not be done", text);
        } else {
            tell(
                    "Something went wrong",
                    text,
                    Widgets.button(
                            "Copy the details", Feather.COPY, () -> Widgets.copy(ErrorMessages.details(failure))));
        }
    }
}

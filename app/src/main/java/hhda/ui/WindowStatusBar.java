package hhda.ui;

import hhda.market.Words;
import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.controlsfx.control.StatusBar;

/** The status bar: what is happening or has just happened, with Cancel, and who is working. */
final class WindowStatusBar {
    private WindowStatusBar() {}

    static Node of(BackgroundWorker worker, ObservableValue<Optional<WorkspaceView>> workbench) {
        StatusBar bar = Widgets.id(new StatusBar(), "status");
        bar.setFocusTraversable(false);
        bar.textProperty().bind(worker.message());
        // The bar hides its progress at 0.
        bar.progressProperty()
                .bind(Bindings.when(worker.busy()).then(worker.progress()).otherwise(0.0));
        worker.message().subscribe(message -> Widgets.tip(bar, message.isEmpty() ? null : message));
        HBox who = Widgets.row();
        who.setMinWidth(Region.USE_PREF_SIZE);
        bar.getRightItems()
                .add(Widgets.row(
                        Widgets.showWhen(
                                UiAction.of("cancel-work", "Cancel", worker::cancel)
                                        .small()
                                        .button(),
                                worker.busy()),
                        who));
        workbench.subscribe(open -> {
            who.getChildren().clear();
            open.map(WorkspaceView::context)
                    .ifPresent(context -> context.stateProperty().subscribe(facts -> {
                        who.getChildren()
                                .setAll(Widgets.label(context.user() + ", " + Words.key(facts.role()), "muted"));
                        if (!facts.settings().isOperational()) {
                            who.getChildren()
                                    .add(
                                            0,
                                            Widgets.badge(
                                                    "Test data ("
                                                            + facts.settings().testFlag() + ")",
                                                    StatusTone.INFO));
                        }
                    }));
        });
        return bar;
    }
}

package hhda.ui;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.ui.kit.Worker;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.controlsfx.control.StatusBar;

/** The status bar: what is happening or has just happened, with Cancel, and who is working. */
final class Status {
    private Status() {}

    static Node bar(Worker worker, ObservableValue<Optional<Workbench>> workbench) {
        StatusBar bar = Ui.id(new StatusBar(), "status");
        bar.setFocusTraversable(false);
        bar.textProperty().bind(worker.message());
        // The bar hides its progress at 0.
        bar.progressProperty()
                .bind(Bindings.when(worker.busy()).then(worker.progress()).otherwise(0.0));
        HBox who = Ui.row();
        bar.getRightItems()
                .add(Ui.row(
                        Ui.showWhen(
                                Ui.id(Ui.style(Ui.button("Cancel", null, worker::cancel), Styles.SMALL), "cancel-work"),
                                worker.busy()),
                        who));
        workbench.subscribe(open -> {
            who.getChildren().clear();
            open.map(Workbench::context)
                    .ifPresent(context -> context.factsProperty().subscribe(facts -> {
                        who.getChildren()
                                .setAll(Ui.label(
                                        context.workspace().host().user() + ", " + Words.key(facts.role()), "muted"));
                        if (!facts.settings().is(Setting.TEST_FLAG, "OPER")) {
                            who.getChildren()
                                    .add(
                                            0,
                                            Ui.badge(
                                                    "Test data ("
                                                            + facts.settings().get(Setting.TEST_FLAG) + ")",
                                                    Tone.INFO));
                        }
                    }));
        });
        return bar;
    }
}

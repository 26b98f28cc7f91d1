package hhda.ui.training;

import atlantafx.base.theme.Styles;
import hhda.training.drill.Drill;
import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.host.UserAndClock;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/**
 * All that training needs of the window. It is given no workspace, so it cannot touch a real one.
 *
 * @param practise opens the normal screens on a drill
 */
public record TrainingContext(
        UserAndClock host, BackgroundWorker worker, DialogHost dialogs, Consumer<Drill> practise) {
    static <P extends Parent> P styled(P node) {
        node.getStylesheets()
                .add(Objects.requireNonNull(TrainingContext.class.getResource("/hhda/ui/training.css"))
                        .toExternalForm());
        return node;
    }

    /** One half of a two-way switch. */
    static Button pill(String id, String text, boolean chosen, boolean left, Runnable work) {
        UiAction action = UiAction.of(id, text, work);
        Button button = (chosen ? action.icon(Feather.CHECK) : action).plainButton();
        button.setAccessibleText(text + (chosen ? ", chosen" : ""));
        button.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), chosen);
        return Widgets.style(button, "variant", left ? Styles.LEFT_PILL : Styles.RIGHT_PILL);
    }
}

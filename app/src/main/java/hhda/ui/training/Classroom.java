package hhda.ui.training;

import hhda.training.drill.Drill;
import hhda.ui.kit.Dialogs;
import hhda.ui.kit.Worker;
import hhda.workspace.Host;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.Parent;

/**
 * All that training needs of the window. It is given no workspace, so it cannot touch a real one.
 *
 * @param practise opens the normal screens on a drill
 */
public record Classroom(Host host, Worker worker, Dialogs dialogs, Consumer<Drill> practise) {
    static <P extends Parent> P styled(P node) {
        node.getStylesheets()
                .add(Objects.requireNonNull(Classroom.class.getResource("/hhda/ui/training.css"))
                        .toExternalForm());
        return node;
    }
}

package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.ui.kit.widget.DialogBody;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

/** Each kind of fault that the journeys rely on ScreenFit to find. */
class ScreenFitTest extends ApplicationTest {
    private List<String> faults(Supplier<Node> content) {
        List<String> faults = new ArrayList<>();
        interact(() -> {
            Scene scene = new Scene(new StackPane(content.get()), 300, 100);
            scene.getRoot().applyCss();
            scene.getRoot().layout();
            faults.addAll(ScreenFit.faults(scene));
        });
        return faults;
    }

    private static VBox tall() {
        Region filler = new Region();
        filler.setMinHeight(400);
        return new VBox(filler, new Button("Save"));
    }

    @Test
    void aButtonBelowTheWindowIsAFaultUnlessItCanBeScrolledTo() {
        assertThat(faults(ScreenFitTest::tall)).singleElement().asString().contains("'Save'", "outside");
        assertThat(faults(() -> new DialogBody(tall()))).isEmpty();
    }

    @Test
    void aSentenceThatIsCutShortIsAFault() {
        assertThat(faults(() -> new Label("word ".repeat(40))))
                .singleElement()
                .asString()
                .contains("cut short");
    }

    @Test
    void aTableWithNoRoomForThreeRowsIsAFault() {
        assertThat(faults(() -> {
                    TableView<Integer> table = new TableView<>(FXCollections.observableArrayList(1, 2, 3, 4));
                    table.getColumns().add(new TableColumn<>("Number"));
                    table.setFixedCellSize(40);
                    return table;
                }))
                .singleElement()
                .asString()
                .contains("has room for 1 rows");
    }
}

package hhda.ui.training;

import hhda.market.Market;
import hhda.market.Words;
import hhda.training.drill.Drill;
import hhda.training.scenario.Scenario;
import hhda.training.scenario.ScenarioScript;
import hhda.ui.kit.Screen;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The examples and the drills to choose from or, once an example is chosen, its player. */
public final class TrainingScreen implements Screen {
    private static final int ACROSS = 3;
    /** The most examples that fit the smallest window at their full height. */
    private static final int ROOMY = 8;

    private final TrainingContext room;
    private final ScenarioPlayerModel model;
    private final BorderPane pane = TrainingContext.styled(Widgets.id(new BorderPane(), "training"));

    /** The actions go beside the title. */
    public TrainingScreen(TrainingContext room, List<Node> actions) {
        this.room = room;
        this.model = new ScenarioPlayerModel(room.host(), room.worker());
        VBox examples = Widgets.width(new VBox(6), 300);
        model.scenarios.subscribe(all -> list(examples));
        model.market.subscribe(() -> list(examples));
        HBox columns = new HBox(28, examples, Widgets.grow(drills()));
        columns.disableProperty().bind(room.worker().busy());
        Node menu = Widgets.page(
                "Training", actions, Widgets.grow(Widgets.scroll(Widgets.style(columns, "scroll-body", "catalogue"))));
        pane.setTop(Widgets.id(
                Widgets.style(
                        Widgets.callout(
                                "Training. Everything here is made up, and runs in a scratch workspace that is deleted afterwards.",
                                StatusTone.WARNING),
                        "banner"),
                "training-mark"));
        ScenarioPlayer player = new ScenarioPlayer(room, model);
        model.played.subscribe(played -> {
            pane.setCenter(played.isPresent() ? player.node() : menu);
            if (played.isPresent() && !room.dialogs().isShowing()) {
                player.focus();
            }
        });
    }

    private void list(VBox examples) {
        HBox markets = new HBox();
        for (Market market : Market.values()) {
            Button pill = TrainingContext.pill(
                    "examples-" + Words.key(market),
                    Words.capitalise(market.title()),
                    market == model.market.get(),
                    markets.getChildren().isEmpty(),
                    () -> model.market.set(market));
            pill.setMaxWidth(Double.MAX_VALUE);
            markets.getChildren().add(Widgets.grow(pill));
        }
        boolean focused = Widgets.hasKeys(examples);
        examples.getChildren()
                .setAll(
                        Widgets.label("Examples", "heading"),
                        Widgets.text("Appendix B, step by step, for a class.", "muted"),
                        markets);
        List<Node> cards = model.scenarios.get().stream()
                .filter(scenario -> scenario.market() == model.market.get())
                .map(this::example)
                .toList();
        VBox list = Widgets.style(new VBox(cards.toArray(Node[]::new)), "lessons");
        examples.getChildren().add(cards.size() > ROOMY ? Widgets.style(list, "crowded") : list);
        if (focused) {
            markets.lookup("#examples-" + Words.key(model.market.get())).requestFocus();
        }
    }

    private Node example(Scenario scenario) {
        ScenarioScript script = scenario.script();
        String facts = Words.list(List.copyOf(script.expected().keySet()))
                + (script.options().size() > 1 ? ", in " + script.options().size() + " ways" : "");
        return card(
                "example-" + script.example(),
                scenario.title(),
                script.system() + ", told " + (script.collector() == null ? "" : "by " + script.collector() + " ")
                        + "to " + facts,
                () -> model.open(scenario));
    }

    private Node drills() {
        VBox box = new VBox(
                6,
                Widgets.label("Drills", "heading"),
                Widgets.text(
                        "Clear up a prepared mess on the normal screens. Starting one closes any workspace that is open.",
                        "muted"));
        for (Drill.Topic topic : Drill.Topic.values()) {
            GridPane grid = new GridPane(6, 6);
            for (int i = 0; i < ACROSS; i++) {
                ColumnConstraints column = new ColumnConstraints();
                column.setPercentWidth(100.0 / ACROSS);
                grid.getColumnConstraints().add(column);
            }
            for (Drill drill : Drill.all()) {
                if (drill.topic() == topic) {
                    int at = grid.getChildren().size();
                    grid.add(
                            Widgets.style(
                                    card(
                                            "drill-" + drill.key(),
                                            drill.title(),
                                            drill.situation(),
                                            () -> room.practise().accept(drill)),
                                    "tall"),
                            at % ACROSS,
                            at / ACROSS);
                }
            }
            VBox.setMargin(grid, new Insets(0, 0, 8, 0));
            box.getChildren().addAll(Widgets.label(topic.title(), "caption"), grid);
        }
        return box;
    }

    private static Button card(String id, String title, String text, Runnable action) {
        Button button = Widgets.style(UiAction.of(id, "", action).plainButton(), "choice", "lesson");
        VBox face = new VBox(2, Widgets.label(title, "subheading"), Widgets.text(text, "muted"));
        face.maxWidthProperty().bind(button.widthProperty().subtract(26));
        face.setMinWidth(0);
        button.setMinWidth(0);
        button.setPrefWidth(100);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setGraphic(face);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setAccessibleText(title + ". " + text);
        return button;
    }

    @Override
    public Node node() {
        return pane;
    }

    @Override
    public void refresh() {
        // Nothing here comes from the open workspace.
    }
}

package hhda.ui.performance;

import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The share of energy that settled on actual data: against the standard on one tab, and from run to run on the other. */
public final class PerformanceScreen implements Screen {
    private final PerformanceModel model;
    private final Node filters;
    private final TabPane tabs;
    private final Label scope = Widgets.id(Widgets.label("", "muted"), "performance-scope");
    private final VBox notices = Widgets.id(new VBox(), "performance-notices");
    private final VBox body = Widgets.grow(new VBox());
    private final VBox page;

    public PerformanceScreen(ScreenContext context) {
        this.model = new PerformanceModel(context);
        this.filters = new PerformanceFilters(model).node();
        Tab improvement = Widgets.tab("From SF to RF", new ImprovementPane(context, model).node());
        improvement.selectedProperty().subscribe(model::showImprovement);
        tabs = Widgets.grow(
                new TabPane(Widgets.tab("Against the standard", new StandardPane(context, model).node()), improvement));
        Widgets.showWhen(notices, Bindings.isNotEmpty(notices.getChildren()));
        page = Widgets.page("Performance", List.of(scope), filters, notices, body);
        model.overview.subscribe(this::show);
    }

    private void show(PerformanceModel.Overview overview) {
        boolean hasRuns = overview instanceof PerformanceModel.Measured || overview instanceof PerformanceModel.Refused;
        filters.setVisible(hasRuns);
        scope.setText("");
        notices.getChildren().clear();
        if (overview instanceof PerformanceModel.Measured measured) {
            scope.setText(measured.coverage().summary());
            measured.coverage().warning().ifPresent(this::warn);
            fill(
                    measured.rows().isEmpty()
                            ? empty(
                                    "No energy to measure",
                                    "No sent run has import energy for these choices. Try another run, other days or other sites.")
                            : tabs);
        } else if (overview instanceof PerformanceModel.Refused refused) {
            warn(refused.why());
            body.getChildren().clear();
        } else if (overview instanceof PerformanceModel.NothingSent) {
            fill(
                    empty(
                            "No run has been sent yet",
                            "Send one from the Runs screen. This screen then shows how much of its energy was on actual data."));
        }
    }

    /** Tabs that are already on show are left alone, so that they keep the keyboard. */
    private void fill(Node content) {
        if (!body.getChildren().contains(content)) {
            body.getChildren().setAll(content);
        }
    }

    private void warn(String sentence) {
        notices.getChildren().add(Widgets.callout(sentence, StatusTone.WARNING));
    }

    private static Node empty(String title, String advice) {
        return Widgets.grow(Widgets.empty(Feather.TRENDING_UP, title, advice));
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
    }
}

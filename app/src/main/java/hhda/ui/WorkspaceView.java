package hhda.ui;

import hhda.ui.audit.AuditScreen;
import hhda.ui.cases.CasesScreen;
import hhda.ui.files.FilesScreen;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.performance.PerformanceScreen;
import hhda.ui.problems.ProblemsScreen;
import hhda.ui.reports.ReportsScreen;
import hhda.ui.requests.RequestsScreen;
import hhda.ui.runs.RunsScreen;
import hhda.ui.standing.StandingScreen;
import hhda.ui.systems.SystemsScreen;
import hhda.ui.today.GatewayDialogs;
import hhda.ui.today.TodayScreen;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** An open workspace: the rail and the screen that it has chosen. It polls the inbox for as long as it is open. */
final class WorkspaceView {
    private static final javafx.util.Duration POLL = javafx.util.Duration.seconds(2);

    private final ScreenContext context;
    private final BorderPane pane = new BorderPane();
    private final BorderPane body = new BorderPane();
    private final Map<RailSection, Screen> screens = new EnumMap<>(RailSection.class);
    private final Set<RailSection> fresh = EnumSet.noneOf(RailSection.class);
    private final WorkspaceModel model;
    private final Supplier<Screen> training;
    private final javafx.animation.Timeline poll;

    WorkspaceView(ScreenContext context, RailSection first, Supplier<Screen> training) {
        this.context = context;
        this.training = training;
        this.model = new WorkspaceModel(context);
        this.poll = new javafx.animation.Timeline(new KeyFrame(POLL, event -> model.poll()));
        pane.setLeft(new NavigationRail(context, model).node());
        pane.setCenter(body);
        context.place().addListener((property, before, place) -> show(place));
        context.stateProperty().addListener((property, before, facts) -> changed());
        context.go(new Place.Top(first));
        changed();
        poll.setCycleCount(Animation.INDEFINITE);
        poll.play();
    }

    Node node() {
        return pane;
    }

    ScreenContext context() {
        return context;
    }

    private Screen build(RailSection section) {
        return switch (section) {
            case TRAINING -> training.get();
            case TODAY -> new TodayScreen(context);
            case SYSTEMS -> new SystemsScreen(context);
            case REQUESTS -> new RequestsScreen(context);
            case AUDIT -> new AuditScreen(context);
            case FILES -> new FilesScreen(context);
            case PROBLEMS -> new ProblemsScreen(context);
            case RUNS -> new RunsScreen(context);
            case EXCEPTIONS -> new CasesScreen(context);
            case STANDING -> new StandingScreen(context);
            case PERFORMANCE -> new PerformanceScreen(context);
            case REPORTS -> new ReportsScreen(context);
        };
    }

    private void show(Place place) {
        Screen screen = screens.computeIfAbsent(place.section(), this::build);
        context.dialogs().closeAll();
        body.setCenter(screen.node());
        Platform.runLater(() -> focusList(screen.node()));
        screen.show(place);
        if (fresh.add(place.section())) {
            screen.refresh();
        }
    }

    /** Focuses the screen's list, so that the arrow keys work at once. */
    private void focusList(Node screen) {
        if (screen.getScene() != null
                && !Widgets.hasKeys(screen)
                && !context.dialogs().isShowing()) {
            screen.applyCss();
            first(screen, node -> node instanceof TableView<?> || node instanceof ListView<?>)
                    .or(() -> first(screen, node -> node instanceof Button && !node.isDisabled()))
                    .orElse(screen)
                    .requestFocus();
        }
    }

    private static Optional<Node> first(Node node, Predicate<Node> wanted) {
        if (!node.isVisible() || node instanceof ComboBoxBase<?>) {
            return Optional.empty();
        }
        if (wanted.test(node)) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> first(child, wanted).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** Only the screen on show is read again now; the others are when they are next shown. */
    private void changed() {
        RailSection section = context.place().get().section();
        fresh.retainAll(Set.of(section));
        screens.computeIfAbsent(section, this::build).refresh();
        model.refresh();
        model.checkFolder(hazard -> {
            VBox banners = new VBox();
            context.whyNotAllowed()
                    .ifPresent(why -> banners.getChildren()
                            .add(Widgets.id(
                                    Widgets.style(
                                            Widgets.callout(
                                                    "Read-only. You can look and export, but nothing is changed or processed from this window. "
                                                            + why,
                                                    StatusTone.INFO),
                                            "banner"),
                                    "read-only")));
            hazard.ifPresent(warning ->
                    banners.getChildren().add(Widgets.style(Widgets.callout(warning, StatusTone.WARNING), "banner")));
            GatewayDialogs.banner(context).ifPresent(banners.getChildren()::add);
            body.setTop(banners);
        });
    }

    void close() {
        poll.stop();
        context.close();
    }
}

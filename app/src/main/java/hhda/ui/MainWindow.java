package hhda.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import hhda.market.Market;
import hhda.ui.files.ReceiveActions;
import hhda.ui.inspector.InspectorDialog;
import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.WindowPreferences;
import hhda.ui.kit.widget.FileChoosers;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.manual.ManualDialog;
import hhda.workspace.host.UserAndClock;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window: its menus and status bar, around either the welcome screen or an open workspace. */
public final class MainWindow {

    private final Stage stage;
    private final UserAndClock host;
    private final WindowPreferences preferences;
    private final BorderPane frame = new BorderPane();
    private final StackPane root = new StackPane(frame);
    private final DialogHost dialogs;
    private final BackgroundWorker worker;
    private final MainWindowModel model;
    private final QuitModel quitModel;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<WorkspaceView>> workbench = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable ManualDialog manual;

    public MainWindow(Stage stage, UserAndClock host, WindowPreferences preferences, FileChoosers choosers) {
        this.stage = stage;
        this.host = host;
        this.preferences = preferences;
        this.dialogs = new DialogHost(root, choosers, this::logs);
        this.worker = new BackgroundWorker(dialogs::fail);
        this.model = new MainWindowModel(host, preferences, worker, this::show, dialogs::fail);
        this.quitModel = new QuitModel(worker, stage::close);
    }

    /** Shows the window, with a given workspace or else the one last used. */
    public void start(Optional<Path> workspace) {
        // First, so that the database opens on another thread while this one builds the window.
        workspace.or(model::lastWorkspace).ifPresent(folder -> open(folder, false));
        dark.set(preferences.get("theme").equals(Optional.of("dark")));
        dark.subscribe(isDark -> {
            Application.setUserAgentStylesheet(
                    isDark ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet());
            preferences.put("theme", isDark ? "dark" : "light");
        });
        frame.setTop(new MainMenuBar(this).node());
        frame.setBottom(new VBox(quittingNotice(), WindowStatusBar.of(worker, workbench)));
        WindowSize size = new WindowSize(preferences);
        Scene scene = size.scene(root);
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("app.css"))
                        .toExternalForm());
        acceptDrops(scene);
        stage.setScene(scene);

        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            size.remember(scene);
            workbench.get().ifPresent(WorkspaceView::close);
            preferences.save();
        });
        welcome();
        size.show(stage);
    }

    private Node quittingNotice() {
        Node notice = Widgets.callout(
                "The window will close when the work in hand has finished.",
                StatusTone.INFO,
                UiAction.of("cancel-and-quit", "Cancel the work and quit", worker::cancel)
                        .small()
                        .button(),
                UiAction.of("stay-open", "Stay open", quitModel::stayOpen)
                        .small()
                        .button());
        return Widgets.showWhen(Widgets.id(Widgets.style(notice, "banner"), "quitting"), quitModel.waiting);
    }

    public DialogHost dialogs() {
        return dialogs;
    }

    public BackgroundWorker worker() {
        return worker;
    }

    public BooleanProperty dark() {
        return dark;
    }

    public Optional<ScreenContext> context() {
        return workbench.get().map(WorkspaceView::context);
    }

    ReadOnlyObjectProperty<Optional<WorkspaceView>> workbench() {
        return workbench;
    }

    MainWindowModel model() {
        return model;
    }

    private Path logs() {
        return context().map(context -> context.folder().logs()).orElse(preferences.folder());
    }

    void welcome() {
        workbench.get().ifPresent(WorkspaceView::close);
        workbench.set(Optional.empty());
        frame.setCenter(WelcomeScreen.of(this));
        stage.setTitle("HHDA Workbench");
    }

    TrainingNavigator training() {
        return new TrainingNavigator(this, host, preferences);
    }

    /** Puts training in the place of whatever is open. */
    void showTraining(String title, Optional<WorkspaceView> drill, Node content) {
        workbench.get().ifPresent(WorkspaceView::close);
        workbench.set(drill);
        frame.setCenter(content);
        stage.setTitle(title);
    }

    void inspect() {
        InspectorDialog.choose(worker, dialogs, stage.getScene());
    }

    /** It is made when first asked for, so that it costs nothing at start-up. */
    void showManual() {
        if (manual == null) {
            manual = new ManualDialog(worker, dialogs, stage.getScene());
        }
        manual.show();
    }

    void quit() {
        quitModel.quit();
    }

    /** The worker's threads are daemons, so the program must not end before this returns. */
    void awaitClosing() {
        quitModel.awaitClosing();
    }

    void chooseAndOpen(boolean readOnly) {
        dialogs.choosers().folder("Open a workspace").ifPresent(folder -> open(folder, readOnly));
    }

    public void open(Path folder, boolean readOnly) {
        model.open(folder, readOnly);
    }

    void openDemo(Market market) {
        model.openDemo(market);
    }

    void openBackup() {
        chooseBackup().ifPresent(model::openBackup);
    }

    void restore() {
        chooseBackup()
                .ifPresent(file -> dialogs.choosers()
                        .folder("Choose an empty folder to restore it into")
                        .ifPresent(folder -> model.restore(file, folder)));
    }

    private Optional<Path> chooseBackup() {
        return dialogs.choosers().files("Choose a backup").stream().findFirst();
    }

    private void show(MainWindowModel.Opening opening) {
        workbench.get().ifPresent(WorkspaceView::close);
        ScreenContext context = new ScreenContext(opening.opened(), worker, dialogs, preferences);
        WorkspaceView view = new WorkspaceView(context, opening.first(), training()::screen);
        workbench.set(Optional.of(view));
        frame.setCenter(view.node());
        stage.setTitle(opening.title());
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && !dialogs.isShowing()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            List<Path> paths =
                    drop.getDragboard().getFiles().stream().map(File::toPath).toList();
            drop.setDropCompleted(true);
            Platform.runLater(() -> dropped(paths));
        });
    }

    /** A workspace's folder opens it; anything else is taken in, or with no workspace inspected. */
    public void dropped(List<Path> paths) {
        Optional<ScreenContext> context = context();
        if (MainWindowModel.isOneWorkspace(paths)) {
            open(paths.get(0), false);
        } else if (context.isPresent()) {
            ReceiveActions.receive(context.get(), paths);
        } else {
            InspectorDialog.open(paths, worker, dialogs, stage.getScene());
        }
    }
}

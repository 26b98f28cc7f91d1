package hhda.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import hhda.market.Market;
import hhda.market.Progress;
import hhda.training.Demos;
import hhda.ui.files.Receiving;
import hhda.ui.inspector.InspectorDialog;
import hhda.ui.kit.Context;
import hhda.ui.kit.Dialogs;
import hhda.ui.kit.Form;
import hhda.ui.kit.Preferences;
import hhda.ui.kit.Section;
import hhda.ui.kit.Worker;
import hhda.ui.kit.widget.Choosers;
import hhda.ui.manual.ManualDialog;
import hhda.workspace.Backups;
import hhda.workspace.Workspace;
import hhda.workspace.host.Folder;
import hhda.workspace.host.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window: its menus and status bar, around either the welcome screen or an open workspace. */
public final class Shell {
    private static final String LAST = "workspace";

    private final Stage stage;
    private final Host host;
    private final Preferences preferences;
    private final BorderPane frame = new BorderPane();
    private final StackPane root = new StackPane(frame);
    private final Dialogs dialogs;
    private final Worker worker;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Workbench>> workbench = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable ManualDialog manual;

    public Shell(Stage stage, Host host, Preferences preferences, Choosers choosers) {
        this.stage = stage;
        this.host = host;
        this.preferences = preferences;
        this.dialogs = new Dialogs(root, choosers, this::logs);
        this.worker = new Worker(dialogs::fail);
    }

    /** Shows the window, with a given workspace or else the one last used. */
    public void start(Optional<Path> workspace) {
        // First, so that the database opens on another thread while this one builds the window.
        workspace.or(this::lastWorkspace).ifPresent(folder -> open(folder, false));
        dark.set(preferences.get("theme").equals(Optional.of("dark")));
        dark.subscribe(isDark -> {
            Application.setUserAgentStylesheet(
                    isDark ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet());
            preferences.put("theme", isDark ? "dark" : "light");
        });
        frame.setTop(new Menus(this).bar());
        frame.setBottom(Status.bar(worker, workbench));
        WindowSize size = new WindowSize(preferences);
        Scene scene = size.scene(root);
        scene.getStylesheets()
                .add(Objects.requireNonNull(Shell.class.getResource("app.css")).toExternalForm());
        acceptDrops(scene);
        stage.setScene(scene);

        stage.setOnHidden(event -> {
            size.remember(scene);
            workbench.get().ifPresent(Workbench::close);
            preferences.save();
        });
        welcome();
        size.show(stage);
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Worker worker() {
        return worker;
    }

    public BooleanProperty dark() {
        return dark;
    }

    public Optional<Context> context() {
        return workbench.get().map(Workbench::context);
    }

    ReadOnlyObjectProperty<Optional<Workbench>> workbench() {
        return workbench;
    }

    Optional<Path> lastWorkspace() {
        return preferences.get(LAST).map(Path::of).filter(folder -> new Folder(folder).isWorkspace());
    }

    private Path logs() {
        return context().map(context -> context.workspace().folder().logs()).orElse(preferences.folder());
    }

    void welcome() {
        workbench.get().ifPresent(Workbench::close);
        workbench.set(Optional.empty());
        frame.setCenter(Welcome.of(this));
        stage.setTitle("HHDA Workbench");
    }

    Training training() {
        return new Training(this, host, preferences);
    }

    /** Puts training in the place of whatever is open. A drill's workspace is never remembered as the last. */
    void showTraining(String title, Optional<Workbench> drill, Node content) {
        workbench.get().ifPresent(Workbench::close);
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
        stage.close();
    }

    void chooseAndOpen(boolean readOnly) {
        dialogs.choosers().folder("Open a workspace").ifPresent(folder -> open(folder, readOnly));
    }

    public void open(Path folder, boolean readOnly) {
        enter(
                "Opening " + folder,
                Section.TODAY,
                progress -> Workspace.open(folder, host, readOnly),
                () -> {},
                dialogs::fail);
    }

    /** Each day has its own demo, so that its data is always the last fortnight's and yesterday's work is not in the way. */
    void openDemo(Market market) {
        Path demos = preferences.folder().resolve("demos");
        // The demo starts at Runs, one click from a result.
        enter(
                "Making the demo",
                market == Market.HH ? Section.RUNS : Section.TODAY,
                progress -> Demos.today(demos, market, host, progress),
                () -> {},
                dialogs::fail);
    }

    void openBackup() {
        dialogs.choosers().files("Choose a backup").stream()
                .findFirst()
                .ifPresent(file -> enter(
                        "Opening " + file.getFileName(),
                        Section.AUDIT,
                        progress -> Workspace.openBackup(file, host, progress),
                        () -> {},
                        dialogs::fail));
    }

    void restore() {
        dialogs.choosers().files("Choose a backup").stream()
                .findFirst()
                .ifPresent(file -> dialogs.choosers()
                        .folder("Choose an empty folder to restore it into")
                        .ifPresent(folder -> enter(
                                "Restoring " + file.getFileName(),
                                Section.TODAY,
                                progress -> {
                                    Backups.restore(file, folder, progress);
                                    return Workspace.open(folder, host, false);
                                },
                                () -> {},
                                dialogs::fail)));
    }

    void create(Path folder, String participant, Market market, Form form) {
        enter(
                "Creating the workspace",
                Section.TODAY,
                progress -> Workspace.create(folder, participant, market, host),
                form::close,
                form::refuse);
    }

    private void enter(
            String title,
            Section first,
            Function<Progress, Workspace> opener,
            Runnable then,
            Consumer<Throwable> otherwise) {
        worker.change(
                title,
                progress -> {
                    Workspace workspace = opener.apply(progress);
                    return new Context(workspace, Context.Facts.of(workspace), worker, dialogs, preferences);
                },
                context -> {
                    then.run();
                    workbench.get().ifPresent(Workbench::close);
                    Workbench opened = new Workbench(context, first, training()::screen);
                    workbench.set(Optional.of(opened));
                    frame.setCenter(opened.node());
                    Path folder = context.workspace()
                            .backup()
                            .orElse(context.workspace().folder().root());
                    stage.setTitle(context.workspace().identity().participant() + " – " + folder.getFileName()
                            + " – HHDA Workbench");
                    if (context.workspace().backup().isEmpty()) {
                        preferences.put(LAST, folder.toString());
                        // Now as well as on closing, which a shutdown of the computer skips.
                        preferences.save();
                    }
                },
                otherwise);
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
        if (paths.size() == 1 && new Folder(paths.get(0)).isWorkspace()) {
            open(paths.get(0), false);
        } else {
            context()
                    .ifPresentOrElse(
                            context -> Receiving.receive(context, paths),
                            () -> InspectorDialog.open(paths, worker, dialogs, stage.getScene()));
        }
    }
}

package hhda.ui;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.store.disk.TypedPath;
import hhda.training.DailyDemoFolders;
import hhda.training.drill.Drill;
import hhda.training.drill.DrillSession;
import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.RailSection;
import hhda.ui.kit.WindowPreferences;
import hhda.workspace.Workspace;
import hhda.workspace.backup.BackupFiles;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.WorkspaceFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The ways to get a workspace into the window. It comes before any workspace, so it has no {@link ModelContext}. */
final class MainWindowModel {
    private static final String LAST = "workspace";

    private final UserAndClock host;
    private final WindowPreferences preferences;
    private final BackgroundWorker worker;
    private final Consumer<Opening> onOpened;
    private final Consumer<Throwable> onFailure;

    /** A workspace that is ready to show, with its first screen and the window's title. */
    record Opening(ModelContext.OpenedWorkspace opened, RailSection first, String title) {}

    /** A drill that is ready to show, with the screen that it is done on. */
    record DrillOpening(ModelContext.OpenedWorkspace opened, RailSection first, DrillSession session) {}

    MainWindowModel(
            UserAndClock host,
            WindowPreferences preferences,
            BackgroundWorker worker,
            Consumer<Opening> onOpened,
            Consumer<Throwable> onFailure) {
        this.host = host;
        this.preferences = preferences;
        this.worker = worker;
        this.onOpened = onOpened;
        this.onFailure = onFailure;
    }

    Optional<Path> lastWorkspace() {
        return preferences.get(LAST).map(Path::of).filter(folder -> new WorkspaceFolder(folder).isWorkspace());
    }

    static boolean isOneWorkspace(List<Path> dropped) {
        return dropped.size() == 1 && new WorkspaceFolder(dropped.get(0)).isWorkspace();
    }

    void open(Path folder, boolean readOnly) {
        enter("Opening " + folder, RailSection.TODAY, progress -> Workspace.open(folder, host, readOnly));
    }

    /** Each day has its own demo, so that its data is always the last fortnight's and yesterday's work is not in the way. */
    void openDemo(Market market) {
        Path demos = preferences.folder().resolve("demos");
        // The demo starts at Runs, one click from a result.
        RailSection first = RailSection.of(market).contains(RailSection.RUNS) ? RailSection.RUNS : RailSection.TODAY;
        enter("Making the demo", first, progress -> DailyDemoFolders.today(demos, market, host, progress));
    }

    void openBackup(Path file) {
        enter(
                "Opening " + file.getFileName(),
                RailSection.AUDIT,
                progress -> Workspace.openBackup(file, host, progress));
    }

    void restore(Path file, Path folder) {
        enter("Restoring " + file.getFileName(), RailSection.TODAY, progress -> {
            BackupFiles.restore(file, folder, progress);
            return Workspace.open(folder, host, false);
        });
    }

    /** Refuses at once a folder's name that cannot be used. */
    void create(String typedFolder, String participant, Market market, Runnable then, Consumer<Throwable> otherwise) {
        Path folder = TypedPath.parseFullFolder(typedFolder);
        enter(
                "Creating the workspace",
                RailSection.TODAY,
                progress -> Workspace.create(folder, participant, market, host),
                then,
                otherwise);
    }

    /** A drill's workspace is never remembered as the last one used. */
    void startDrill(Drill drill, Consumer<DrillOpening> then) {
        RailSection first = switch (drill.topic()) {
            case FILES -> RailSection.FILES;
            case INSTRUCTIONS -> RailSection.PROBLEMS;
            case RUNS -> RailSection.RUNS;
        };
        worker.change(
                "Preparing the drill",
                progress -> {
                    DrillSession session = DrillSession.start(drill, host);
                    return new DrillOpening(ModelContext.OpenedWorkspace.of(session.workspace()), first, session);
                },
                then);
    }

    private void enter(String step, RailSection first, Function<Progress, Workspace> opener) {
        enter(step, first, opener, () -> {}, onFailure);
    }

    private void enter(
            String step,
            RailSection first,
            Function<Progress, Workspace> opener,
            Runnable then,
            Consumer<Throwable> otherwise) {
        worker.change(
                step,
                progress -> ModelContext.OpenedWorkspace.of(opener.apply(progress)),
                opened -> {
                    then.run();
                    Workspace workspace = opened.workspace();
                    Path place = workspace.backup().orElse(workspace.folder().root());
                    onOpened.accept(new Opening(
                            opened,
                            first,
                            workspace.identity().participant() + " – " + place.getFileName() + " – HHDA Workbench"));
                    if (workspace.backup().isEmpty()) {
                        preferences.put(LAST, place.toString());
                        // Saved now, because shutting the computer down skips the save on closing.
                        preferences.save();
                    }
                },
                otherwise);
    }
}

package hhda.ui.kit;

import hhda.exchange.outbound.HeldFiles;
import hhda.ledger.UserRole;
import hhda.market.Market;
import hhda.market.Progress;
import hhda.market.WorkingDays;
import hhda.standing.Settings;
import hhda.store.Ledger;
import hhda.workspace.Workspace;
import hhda.workspace.gateway.GatewayStatus;
import hhda.workspace.host.ErrorMessages;
import hhda.workspace.host.WorkspaceFolder;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** An open workspace as view models see it. It touches no control, so a test can make one with no stage. */
public class ModelContext {
    /** The "as known at" point that takes in the whole ledger. */
    public static final long KNOWN_NOW = Ledger.NOW;

    private final Workspace workspace;
    private final BackgroundWorker worker;
    private final Consumer<Throwable> onFailure;
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>();
    private final ObservableList<Place> trail = FXCollections.observableArrayList();
    private final ObjectProperty<WorkspaceState> state = new SimpleObjectProperty<>();
    private volatile boolean open = true;
    private Runnable closer;

    /** What every screen needs at hand, as of one ledger entry. */
    public record WorkspaceState(
            long entry,
            LocalDate today,
            UserRole role,
            Optional<String> whyCannotChange,
            Optional<String> whyCannotAdminister,
            Settings settings,
            WorkingDays calendar,
            GatewayStatus gateway) {
        public static WorkspaceState of(Workspace workspace) {
            return new WorkspaceState(
                    workspace.audit().head().entry(),
                    workspace.host().today(),
                    workspace.role(),
                    workspace.whyNotAllowed(UserRole.ANALYST),
                    workspace.whyNotAllowed(UserRole.ADMINISTRATOR),
                    workspace.standing().settings(),
                    workspace.standing().workingDays(),
                    workspace.gateway().status());
        }
    }

    /** A workspace that has just been opened, with its first state. Make it off the JavaFX thread. */
    public record OpenedWorkspace(Workspace workspace, WorkspaceState state) {
        public static OpenedWorkspace of(Workspace workspace) {
            return new OpenedWorkspace(workspace, WorkspaceState.of(workspace));
        }
    }

    public ModelContext(
            Workspace workspace, WorkspaceState first, BackgroundWorker worker, Consumer<Throwable> onFailure) {
        this.workspace = workspace;
        this.worker = worker;
        this.onFailure = onFailure;
        this.closer = workspace::close;
        state.set(first);
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Our own market participant id. */
    public String participant() {
        return workspace.identity().participant().text();
    }

    public Market market() {
        return workspace.identity().market();
    }

    public String user() {
        return workspace.host().user();
    }

    public WorkspaceFolder folder() {
        return workspace.folder();
    }

    public BackgroundWorker worker() {
        return worker;
    }

    /** Interrupts the user with a failure. */
    public void fail(Throwable failure) {
        onFailure.accept(failure);
    }

    public WorkspaceState state() {
        return state.get();
    }

    /** Changes whenever anything in the workspace has, whoever changed it. */
    public ReadOnlyObjectProperty<WorkspaceState> stateProperty() {
        return state;
    }

    /** Why this user cannot change things, if they cannot. */
    public Optional<String> whyNotAllowed() {
        return state().whyCannotChange();
    }

    public ReadOnlyObjectProperty<Place> place() {
        return place;
    }

    public ObservableList<Place> trail() {
        return trail;
    }

    public void go(Place next) {
        if (place.get() != null && !next.equals(place.get())) {
            trail.add(place.get());
        }
        show(next);
    }

    public void back() {
        if (!trail.isEmpty()) {
            show(trail.remove(trail.size() - 1));
        }
    }

    /** Going where we are already must still bring it into view, so the property is made to change. */
    private void show(Place next) {
        if (next.equals(place.get())) {
            place.set(new Place.Top(next.section()));
        }
        place.set(next);
    }

    /** Looks for changes, ours or another program's. */
    public void sync() {
        worker.read(
                () -> WorkspaceState.of(workspace),
                fresh -> {
                    if (open && !fresh.equals(state()) && fresh.entry() >= state().entry()) {
                        state.set(fresh);
                    }
                },
                this::mention);
    }

    /** Makes a change, then shows its sentence in the status bar and brings the screens up to date. */
    public void change(String title, Function<Progress, String> work) {
        change(title, work, () -> {}, onFailure);
    }

    public void change(String title, Function<Progress, String> work, Runnable then, Consumer<Throwable> otherwise) {
        worker.change(
                title,
                progress -> {
                    // The work's own sentence would say that its files are in the outbox.
                    HeldFiles before = workspace.gateway().held();
                    String outcome = work.apply(progress);
                    return workspace
                            .gateway()
                            .heldSince(before)
                            .map(warning -> "Done, but " + warning)
                            .orElse(outcome);
                },
                sentence -> {
                    if (!sentence.isEmpty()) {
                        worker.message().set(sentence);
                    }
                    then.run();
                    sync();
                },
                failure -> {
                    otherwise.accept(failure);
                    sync();
                });
    }

    /** Tells of a failure in work that nobody asked for, without interrupting. */
    public void mention(Throwable failure) {
        if (open) {
            worker.message()
                    .set(ErrorMessages.explain(failure, workspace.folder().logs()));
        }
    }

    /** For a long read, which must not keep the workspace from closing. */
    public Progress untilClosed() {
        return (step, fraction) -> {
            if (!open) {
                throw new CancellationException();
            }
        };
    }

    public boolean isOpen() {
        return open;
    }

    /** Replaces the way that the workspace is closed. A scratch workspace must also be deleted. */
    public void onClose(Runnable instead) {
        closer = instead;
    }

    public void close() {
        open = false;
        worker.cancel();
        worker.afterChanges(closer);
    }

    /** Why this user cannot change things, for as long as they cannot. */
    public ObservableValue<Optional<String>> whyCannotChange() {
        return state.map(WorkspaceState::whyCannotChange);
    }

    public ObservableValue<Optional<String>> whyCannotAdminister() {
        return state.map(WorkspaceState::whyCannotAdminister);
    }
}

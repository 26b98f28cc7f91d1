package hhda.ui.kit;

import hhda.market.Progress;
import hhda.market.WorkingDays;
import hhda.standing.Settings;
import hhda.store.audit.UserRole;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.Workspace;
import hhda.workspace.host.ErrorMessages;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;

/** An open workspace as the screens see it. */
public final class ScreenContext {
    private final Workspace workspace;
    private final BackgroundWorker worker;
    private final DialogHost dialogs;
    private final WindowPreferences preferences;
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>();
    private final ObservableList<Place> trail = FXCollections.observableArrayList();
    private final ObjectProperty<WorkspaceState> facts = new SimpleObjectProperty<>();
    private boolean open = true;
    private Runnable closer;

    /** What every screen needs at hand, as of one ledger entry. */
    public record WorkspaceState(
            long entry,
            LocalDate today,
            UserRole role,
            Optional<String> whyCannotChange,
            Optional<String> whyCannotAdminister,
            Settings settings,
            WorkingDays calendar) {
        public static WorkspaceState of(Workspace workspace) {
            return new WorkspaceState(
                    workspace.audit().head().entry(),
                    workspace.host().today(),
                    workspace.role(),
                    workspace.whyNotAllowed(UserRole.ANALYST),
                    workspace.whyNotAllowed(UserRole.ADMINISTRATOR),
                    workspace.standing().settings(),
                    workspace.standing().workingDays());
        }
    }

    public ScreenContext(
            Workspace workspace,
            WorkspaceState first,
            BackgroundWorker worker,
            DialogHost dialogs,
            WindowPreferences preferences) {
        this.workspace = workspace;
        this.worker = worker;
        this.dialogs = dialogs;
        this.preferences = preferences;
        this.closer = workspace::close;
        facts.set(first);
    }

    public Workspace workspace() {
        return workspace;
    }

    public BackgroundWorker worker() {
        return worker;
    }

    public DialogHost dialogs() {
        return dialogs;
    }

    public WindowPreferences preferences() {
        return preferences;
    }

    public WorkspaceState state() {
        return facts.get();
    }

    /** Changes whenever anything in the workspace has, whoever changed it. */
    public ReadOnlyObjectProperty<WorkspaceState> stateProperty() {
        return facts;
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
                        facts.set(fresh);
                    }
                },
                this::mention);
    }

    /** Makes a change, then shows its sentence in the status bar and brings the screens up to date. */
    public void change(String title, Function<Progress, String> work) {
        change(title, work, () -> {}, dialogs::fail);
    }

    public void change(String title, Function<Progress, String> work, Runnable then, Consumer<Throwable> otherwise) {
        worker.change(
                title,
                work,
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

    public boolean isOpen() {
        return open;
    }

    /** For a workspace that takes more than closing, as a scratch one does. */
    public void onClose(Runnable instead) {
        closer = instead;
    }

    public void close() {
        open = false;
        worker.cancel();
        worker.afterChanges(closer);
    }

    /** A control that only an analyst may use. */
    public Node forAnalysts(Control control) {
        return Widgets.guarded(control, facts.map(WorkspaceState::whyCannotChange));
    }

    public Hyperlink link(String text, Place target) {
        return Widgets.link(text, () -> go(target));
    }
}

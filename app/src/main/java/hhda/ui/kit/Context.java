package hhda.ui.kit;

import hhda.market.Progress;
import hhda.market.WorkingDays;
import hhda.standing.Settings;
import hhda.store.audit.UserRole;
import hhda.ui.kit.widget.Ui;
import hhda.workspace.Workspace;
import hhda.workspace.host.Trouble;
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
public final class Context {
    private final Workspace workspace;
    private final Worker worker;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>();
    private final ObservableList<Place> trail = FXCollections.observableArrayList();
    private final ObjectProperty<Facts> facts = new SimpleObjectProperty<>();
    private boolean open = true;
    private Runnable closer;

    /** What every screen needs at hand, as of one ledger entry. */
    public record Facts(
            long entry,
            LocalDate today,
            UserRole role,
            Optional<String> barToAnalyst,
            Optional<String> barToAdministrator,
            Settings settings,
            WorkingDays calendar) {
        public static Facts of(Workspace workspace) {
            return new Facts(
                    workspace.audit().head().entry(),
                    workspace.host().today(),
                    workspace.role(),
                    workspace.bar(UserRole.ANALYST),
                    workspace.bar(UserRole.ADMINISTRATOR),
                    workspace.standing().settings(),
                    workspace.standing().workingDays());
        }
    }

    public Context(Workspace workspace, Facts first, Worker worker, Dialogs dialogs, Preferences preferences) {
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

    public Worker worker() {
        return worker;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Preferences preferences() {
        return preferences;
    }

    public Facts facts() {
        return facts.get();
    }

    /** Changes whenever anything in the workspace has, whoever changed it. */
    public ReadOnlyObjectProperty<Facts> factsProperty() {
        return facts;
    }

    /** Why this user cannot change things, if they cannot. */
    public Optional<String> bar() {
        return facts().barToAnalyst();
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
                () -> Facts.of(workspace),
                fresh -> {
                    if (open && !fresh.equals(facts()) && fresh.entry() >= facts().entry()) {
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
            worker.message().set(Trouble.explain(failure, workspace.folder().logs()));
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
        return Ui.guarded(control, facts.map(Facts::barToAnalyst));
    }

    public Hyperlink link(String text, Place target) {
        return Ui.link(text, () -> go(target));
    }
}

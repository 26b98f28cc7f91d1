package hhda.ui;

import hhda.aggregation.cases.ExceptionCase;
import hhda.exchange.FileArea;
import hhda.market.Progress;
import hhda.registration.problem.InstructionFilter;
import hhda.request.RequestFilter;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.RailSection;
import hhda.workspace.ProcessingResult;
import hhda.workspace.Workspace;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What surrounds an open workspace's screens: the rail's counts, the warning about its folder, and polling its inbox. */
final class WorkspaceModel {
    /** How many things need attention on each screen that counts them. */
    final ObjectProperty<Map<RailSection, Integer>> counts = new SimpleObjectProperty<>(Map.of());

    private final ModelContext context;
    private final Workspace workspace;
    private final LatestRead countReads;
    private boolean folderChecked;
    private Optional<String> hazard = Optional.empty();
    private final LatestRead caseReads;
    private List<String> lastTold = List.of();

    WorkspaceModel(ModelContext context) {
        this.context = context;
        this.workspace = context.workspace();
        this.countReads = new LatestRead(context);
        this.caseReads = new LatestRead(context);
    }

    /** Cases can take long to find the first time, so the other counts do not wait for theirs. */
    void refresh() {
        countReads.run(this::readCounts, this::show);
        caseReads.runLong(this::countCases, this::show);
    }

    private void show(Map<RailSection, Integer> read) {
        Map<RailSection, Integer> all = new HashMap<>(counts.get());
        all.putAll(read);
        counts.set(all);
    }

    private Map<RailSection, Integer> countCases(Progress progress) {
        long open = workspace.cases().all(progress).stream()
                .filter(each -> each.state() == ExceptionCase.State.OPEN)
                .count();
        return Map.of(RailSection.EXCEPTIONS, (int) open);
    }

    private Map<RailSection, Integer> readCounts() {
        LocalDate today = workspace.host().today();
        long owed = workspace.runs().timetable().stream()
                .filter(slot -> slot.isOwed(today))
                .count();
        return Map.of(
                RailSection.FILES,
                workspace.files().unresolved().size(),
                RailSection.REQUESTS,
                workspace.requests().list(RequestFilter.PENDING).count(),
                RailSection.RUNS,
                (int) owed,
                RailSection.PROBLEMS,
                workspace.problems().list(InstructionFilter.PROBLEMS).count());
    }

    /** Finds why the workspace's folder is an unsafe place for a database, if it is. It looks only once, since that can be slow. */
    void checkFolder(Consumer<Optional<String>> then) {
        if (folderChecked) {
            then.accept(hazard);
            return;
        }
        context.worker().read(() -> workspace.folder().hazard(), found -> {
            hazard = found;
            folderChecked = true;
            then.accept(found);
        });
    }

    /** Processes whatever has arrived. If this window cannot do that now, it only looks for changes made elsewhere. */
    void poll() {
        if (context.whyNotAllowed().isPresent() || context.worker().isChanging()) {
            context.sync();
            return;
        }
        context.change(
                "",
                progress -> {
                    ProcessingResult processed = workspace.processing().poll(progress);
                    boolean news = processed.applied() + processed.failed() > 0
                            || processed.count(FileArea.RECEIPT)
                                    < processed.files().size()
                            || !lastTold.containsAll(processed.left());
                    lastTold = processed.left();
                    if (news) {
                        processed.lines().forEach(workspace.operationLog()::write);
                        workspace.operationLog().write("The window's polling: " + processed.summary());
                    }
                    return news ? String.join(" ", processed.summary(), String.join(" ", processed.left())) : "";
                },
                () -> {},
                context::mention);
    }
}

package hhda.ui.runs;

import hhda.aggregation.Run;
import hhda.aggregation.overtaken.FigureChanges;
import hhda.aggregation.timetable.Timetable;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.TimetableService;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Which sent runs are overtaken, and by what. It is read apart from the runs themselves, because it can take much longer. */
final class OvertakenModel {
    final ObjectProperty<Set<Long>> runs = new SimpleObjectProperty<>(Set.of());
    /** What has overtaken the run that is on show. It is empty where nothing has. */
    final ObjectProperty<Optional<String>> notice = new SimpleObjectProperty<>(Optional.empty());

    private final TimetableService service;
    private final LatestRead lists;
    private final LatestRead notices;

    OvertakenModel(ModelContext context) {
        this.service = context.workspace().timetable();
        this.lists = new LatestRead(context);
        this.notices = new LatestRead(context);
    }

    void refresh() {
        lists.runLong(progress -> Set.copyOf(service.overtakenRuns(progress)), runs::set);
    }

    boolean isOvertaken(long run) {
        return runs.get().contains(run);
    }

    void show(Run run) {
        notice.set(Optional.empty());
        notices.runLong(progress -> describe(run, progress), notice::set);
    }

    private Optional<String> describe(Run run, Progress progress) {
        FigureChanges changes = service.changesSince(run, progress);
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of("Overtaken. " + changes.sentence() + " " + consequence(run));
    }

    private String consequence(Run run) {
        for (Timetable.Slot slot : service.slots()) {
            if (slot.day().equals(run.scope().day().date())
                    && slot.code() == run.scope().code()) {
                if (!slot.isDone()) {
                    return "It is owed again by " + Dates.show(slot.sendOn()) + ".";
                }
                if (slot.run() != null && slot.run().number() != run.number()) {
                    return "Run " + slot.run().number() + " has been sent since.";
                }
            }
        }
        return run.scope().code().compareTo(SettlementCode.RF) < 0
                ? "The next code picks the change up."
                : "A change after RF is for a dispute: see the report Late changes.";
    }
}

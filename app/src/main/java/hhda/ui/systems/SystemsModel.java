package hhda.ui.systems;

import hhda.aggregation.settle.MeteredDay;
import hhda.ledger.LedgerEntry;
import hhda.market.Mpan;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.store.SystemAuditTrail;
import hhda.request.RequestTimeline;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ScreenContext;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** One Metering System, the point in the ledger that it is seen from, and what on its timeline is chosen. */
public final class SystemsModel {
    final ObjectProperty<Optional<View>> view = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Choice> choice = new SimpleObjectProperty<>(new Choice.Nothing());
    final ObjectProperty<Map<RelationshipType, List<String>>> values = new SimpleObjectProperty<>(Map.of());

    private final ScreenContext context;
    private final LatestRead views;
    private final LatestRead options;
    private Optional<Mpan> mpan = Optional.empty();
    private long knownAt = Ledger.NOW;

    /**
     * A Metering System as known at a ledger entry.
     *
     * @param point the entry, unless the view is of now
     */
    record View(
            SystemAuditTrail auditTrail,
            long knownAt,
            Optional<LedgerEntry> point,
            List<MeteredDay> days,
            List<RequestTimeline.Stretch> stretches,
            Map<Long, List<Relationship>> atFault) {
        RelationshipHistory history() {
            return auditTrail.at(knownAt);
        }

        List<SystemAuditTrail.Event> events() {
            return auditTrail.events().stream()
                    .filter(event -> event.turnAt(knownAt).isPresent())
                    .toList();
        }

        SystemAuditTrail.Turn turnOf(SystemAuditTrail.Event event) {
            return event.turnAt(knownAt).orElseThrow();
        }

        /** The stops of the "as known at" control: before anything, after each decision, and now. */
        List<Long> stops() {
            List<Long> steps = auditTrail.steps();
            return Stream.of(steps.stream().limit(1).map(first -> first - 1), steps.stream(), Stream.of(Ledger.NOW))
                    .flatMap(each -> each)
                    .toList();
        }
    }

    sealed interface Choice {
        record Nothing() implements Choice {}

        record OfBar(Relationship relationship, String viewer) implements Choice {}

        record OfInstruction(SystemAuditTrail.Event event) implements Choice {}
    }

    public SystemsModel(ScreenContext context) {
        this.context = context;
        this.views = new LatestRead(context);
        this.options = new LatestRead(context);
    }

    boolean hasChoice() {
        return mpan.isPresent();
    }

    void refresh() {
        options.run(() -> context.workspace().portfolio().choices(), values::set);
        read();
    }

    void show(Optional<Mpan> system, long entry) {
        if (!system.equals(mpan) || entry != knownAt) {
            choice.set(new Choice.Nothing());
        }
        mpan = system;
        knownAt = entry;
        read();
    }

    void seeFrom(long entry) {
        show(mpan, entry);
    }

    /** Moves to a typed entry number or time. */
    void seeFrom(String typed) {
        context.worker()
                .read(
                        () -> typed.isBlank()
                                ? Ledger.NOW
                                : context.workspace().audit().knownAt(typed),
                        this::seeFrom);
    }

    private void read() {
        Optional<Mpan> system = mpan;
        long entry = knownAt;
        Workspace workspace = context.workspace();
        views.run(
                () -> system.map(each -> {
                    SystemAuditTrail auditTrail = workspace.portfolio().chronicle(each);
                    Map<Long, List<Relationship>> atFault = auditTrail.events().stream()
                            .map(event -> event.instruction().id())
                            .collect(Collectors.toMap(
                                    id -> id, id -> workspace.problems().atFault(id, each)));
                    return new View(
                            auditTrail,
                            entry,
                            workspace.audit().list(LedgerFilter.ALL.numbered(entry)).all().stream()
                                    .findFirst(),
                            workspace.portfolio().days(each, entry),
                            workspace.requests().stretches(each, entry),
                            atFault);
                }),
                view::set);
    }
}

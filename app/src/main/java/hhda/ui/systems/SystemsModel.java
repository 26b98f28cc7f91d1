package hhda.ui.systems;

import hhda.aggregation.settle.MeteredDay;
import hhda.ledger.LedgerEntry;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.paging.PagedQuery;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.history.Viewer;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.registration.portfolio.SystemSearch;
import hhda.request.RequestTimeline;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.Workspace;
import hhda.workspace.host.UserAndClock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** One Metering System, the point in the ledger that it is seen from, and what on its timeline is chosen. */
public final class SystemsModel {
    private static final int RECENT_DAYS = 28;

    final ObjectProperty<Optional<View>> view = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Choice> choice = new SimpleObjectProperty<>(new Choice.Nothing());
    final ObjectProperty<Map<RelationshipType, List<String>>> values = new SimpleObjectProperty<>(Map.of());

    private final ModelContext context;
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

        boolean isPast() {
            return knownAt != Ledger.NOW;
        }

        /** The stops of the "as known at" control: before anything, after each decision, and now. */
        List<Long> stops() {
            List<Long> stops = new ArrayList<>(auditTrail.steps());
            if (!stops.isEmpty()) {
                stops.add(0, stops.get(0) - 1);
            }
            stops.add(Ledger.NOW);
            return stops;
        }

        /** The index of the latest stop that this view has reached, or of the first if it has reached none. */
        int stopIndex() {
            long reached = stops().stream().filter(stop -> stop <= knownAt).count();
            return (int) Math.max(0, reached - 1);
        }

        String describeKnownAt() {
            if (!isPast()) {
                return "Now";
            }
            if (point.isEmpty()) {
                return "Before the workspace was made";
            }
            return "Entry " + point.get().entry() + ", "
                    + Dates.show(point.get().time());
        }

        Holding holdingOn(LocalDate today) {
            RelationshipHistory history = history();
            if (history.appointmentOn(today) != null) {
                return Holding.APPOINTED_TODAY;
            }
            if (!history.isEmpty()) {
                return Holding.NOT_APPOINTED_TODAY;
            }
            boolean wasHeld = auditTrail.facts().stream()
                    .anyMatch(fact -> fact.viewer() instanceof Viewer.RegistrationService && fact.added() <= knownAt);
            return wasHeld ? Holding.DELETED : Holding.NOT_HELD;
        }

        /** The registration service's relationship that contradicts one in a collector's view, if any does. */
        Optional<Relationship> contradiction(Relationship relationship, Viewer viewer) {
            if (viewer instanceof Viewer.RegistrationService) {
                return Optional.empty();
            }
            return auditTrail.at(knownAt, viewer).contradiction(relationship, history());
        }

        Optional<MeteredDay> day(LocalDate date) {
            return days.stream().filter(each -> each.day().equals(date)).findFirst();
        }
    }

    /** Whether we hold a Metering System, and are appointed to it. */
    enum Holding {
        APPOINTED_TODAY("Appointed today"),
        NOT_APPOINTED_TODAY("Not appointed today"),
        DELETED("Deleted"),
        NOT_HELD("Not held");

        private final String title;

        Holding(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    sealed interface Choice {
        record Nothing() implements Choice {}

        record OfBar(Relationship relationship, Viewer viewer) implements Choice {}

        record OfInstruction(SystemAuditTrail.Event event) implements Choice {}
    }

    public SystemsModel(ModelContext context) {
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

    boolean isChosen(Mpan system) {
        return mpan.equals(Optional.of(system));
    }

    /** A half hourly workspace has consumption and requests to show, and a non half hourly one has collectors' views. */
    boolean isHalfHourly() {
        return context.workspace().identity().market().aggregates();
    }

    Supplier<PagedQuery<SystemSearch.Found>> find(
            String typedDigits, @Nullable LocalDate day, Map<RelationshipType, String> wanted) {
        SystemSearch search = new SystemSearch(
                Mpan.unspaced(typedDigits),
                Objects.requireNonNullElse(day, context.state().today()),
                wanted);
        return () -> context.workspace().portfolio().find(search);
    }

    /** The four weeks up to the last day of consumption, or up to today if there is none. */
    DateRange recentDays() {
        List<MeteredDay> days = view.get().map(View::days).orElse(List.of());
        LocalDate last = days.isEmpty()
                ? context.state().today()
                : days.get(days.size() - 1).day();
        return new DateRange(last.minusDays(RECENT_DAYS), last);
    }

    /** The lines that go with an exported picture, to say what it shows and whom it was made for. */
    List<String> pictureNotes(View shown) {
        UserAndClock host = context.workspace().host();
        return List.of(
                "As known at ledger entry "
                        + Math.min(shown.knownAt(), context.state().entry())
                        + ". Hatched days are outside our appointments.",
                "Made for " + host.user() + " on " + Dates.show(host.clock().instant()) + ".");
    }

    /** Shows a Metering System as it is known now. */
    void show(Optional<Mpan> system) {
        show(system, Ledger.NOW);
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
        views.run(() -> system.map(each -> readView(each, entry)), view::set);
    }

    private View readView(Mpan system, long entry) {
        Workspace workspace = context.workspace();
        SystemAuditTrail auditTrail = workspace.portfolio().chronicle(system);
        Map<Long, List<Relationship>> atFault = auditTrail.events().stream()
                .map(event -> event.instruction().id())
                .collect(Collectors.toMap(id -> id, id -> workspace.problems().atFault(id, system)));
        Optional<LedgerEntry> point = workspace.audit().list(LedgerFilter.ALL.numbered(entry)).all().stream()
                .findFirst();
        return new View(
                auditTrail,
                entry,
                point,
                workspace.portfolio().days(system, entry),
                workspace.requests().stretches(system, entry),
                atFault);
    }
}

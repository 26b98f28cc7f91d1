package hhda.request;

import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.registration.history.RelationshipHistory;
import hhda.standing.StandingData;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** When each of one Metering System's accepted requests is in force, by the rules that a run goes by. */
public record RequestTimeline(
        AcceptedRequests acceptedRequests, RelationshipHistory history, StandingData standing, Edition edition) {
    /** A stretch of days over which one request is in force. */
    public record Stretch(Request request, DateRange days) {}

    public List<Request> inForceOn(LocalDate day) {
        List<Request> inForce = new ArrayList<>(acceptedRequests.reportingForSvaa(day, edition));
        history.registrationOn(day)
                .ifPresent(registration -> inForce.addAll(acceptedRequests.reportingForSupplier(
                        registration.participant(), registration.from(), day, edition)));
        allocationOn(day).ifPresent(inForce::add);
        return inForce;
    }

    Optional<Request> allocationOn(LocalDate day) {
        GspGroup gspGroup = history.gspGroupOn(day);
        return history.registrationOn(day)
                .flatMap(registration -> acceptedRequests.allocation(
                        registration.participant(),
                        registration.from(),
                        day,
                        unit -> gspGroup == null
                                || !edition.keepsAllocationsToTheirGspGroup()
                                || !standing.isBmUnitOfAnotherGroup(unit, registration.participant(), gspGroup)));
    }

    /** In order of their first days. */
    public List<Stretch> stretches() {
        SortedSet<LocalDate> turns = turns();
        Map<LocalDate, List<Request>> inForce = turns.stream().collect(Collectors.toMap(day -> day, this::inForceOn));
        return acceptedRequests.accepted().stream()
                .flatMap(request ->
                        daysWhere(
                                        turns,
                                        day -> inForce.getOrDefault(day, List.of())
                                                .contains(request))
                                .stream()
                                .map(days -> new Stretch(request, days)))
                .sorted(Comparator.comparing(stretch -> stretch.days().from()))
                .toList();
    }

    /** The days of our appointments, from one on, that ending a request changes. Those that another contract covers too are not among them. */
    public List<DateRange> daysChangedByEnding(Request request, LocalDate from) {
        RequestTimeline unended =
                new RequestTimeline(acceptedRequests.withoutEndingOf(request), history, standing, edition);
        SortedSet<LocalDate> turns = turns();
        turns.add(from);
        return daysWhere(
                turns.tailSet(from),
                day -> history.appointmentOn(day) != null
                        && unended.inForceOn(day).stream()
                                .filter(each -> each.kind() == request.kind()
                                        && each.sender()
                                                .role()
                                                .equals(request.sender().role()))
                                .toList()
                                .equals(List.of(request)));
    }

    /** The days on which anything starts, or has just ended. Nothing changes between them. */
    private SortedSet<LocalDate> turns() {
        SortedSet<LocalDate> turns = history.turns().collect(Collectors.toCollection(TreeSet::new));
        for (Request each : acceptedRequests.accepted()) {
            turns.add(each.from());
            if (each.to() != null) {
                turns.add(each.to().plusDays(1));
            }
        }
        acceptedRequests.endings().values().forEach(ending -> turns.add(ending.from()));
        return turns;
    }

    private static List<DateRange> daysWhere(SortedSet<LocalDate> turns, Predicate<LocalDate> test) {
        List<DateRange> ranges = new ArrayList<>();
        LocalDate start = null;
        for (LocalDate day : turns) {
            boolean holds = test.test(day);
            if (holds && start == null) {
                start = day;
            } else if (!holds && start != null) {
                ranges.add(new DateRange(start, day.minusDays(1)));
                start = null;
            }
        }
        if (start != null) {
            ranges.add(DateRange.of(start, null));
        }
        return ranges;
    }
}

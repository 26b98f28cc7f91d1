package hhda.request;

import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.Participant;
import hhda.market.Role;
import hhda.registration.History;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One Metering System's accepted allocations and reporting requests, in the order that they were accepted. */
public record Arrangements(List<Request> accepted) {
    public static final Arrangements NONE = new Arrangements(List.of());

    /** A stretch of days over which one request is in force. */
    public record Stretch(Request request, DateRange days) {}

    /** Of a sender's requests of a kind, the one with the latest start from one day up to another; of two, the last accepted. */
    private Optional<Request> latest(Kind kind, Predicate<Participant> sender, LocalDate since, LocalDate day) {
        return accepted.stream()
                .filter(each -> each.kind() == kind
                        && sender.test(each.sender())
                        && !each.from().isBefore(since)
                        && !each.from().isAfter(day))
                .reduce((best, next) -> next.from().isBefore(best.from()) ? best : next)
                .filter(each -> DateRange.of(each.from(), each.to()).contains(day));
    }

    /** The registered Supplier's request in force on a day. Those of an earlier registration ended with it. */
    public Optional<Request> ofSupplier(Kind kind, String supplier, LocalDate registration, LocalDate day) {
        return accepted.isEmpty()
                ? Optional.empty()
                : latest(kind, new Participant(Role.SUPPLIER, supplier)::equals, registration, day);
    }

    /**
     * The registered Supplier's allocation in force on a day.
     *
     * @param applies whether an allocation to a BM Unit can apply, which it cannot once the unit is of another GSP Group
     */
    public Optional<Request> allocation(
            String supplier, LocalDate registration, LocalDate day, Predicate<String> applies) {
        return new Arrangements(accepted.stream()
                        .filter(each ->
                                each.kind() == Kind.ALLOCATION && applies.test(Objects.requireNonNull(each.value())))
                        .toList())
                .ofSupplier(Kind.ALLOCATION, supplier, registration, day);
    }

    /** Whether the registered Supplier has asked for the day to be reported in D0357. */
    public boolean isReportedForSupplier(String supplier, LocalDate registration, LocalDate day, Edition edition) {
        return ofSupplier(Kind.REPORTING, supplier, registration, day).isPresent();
    }

    /** Whether the SVAA has asked for the day to be reported in D0385. */
    public boolean isReportedForSvaa(LocalDate day, Edition edition) {
        return ofSvaa(day).isPresent();
    }

    public Optional<Request> ofSvaa(LocalDate day) {
        return accepted.isEmpty()
                ? Optional.empty()
                : latest(Kind.REPORTING, sender -> sender.role().equals(Role.SVAA), LocalDate.MIN, day);
    }

    /** When each request of a kind from a role is in force, by the same rules that a run goes by. */
    public List<Stretch> stretches(Kind kind, Role role, History history) {
        List<Relationship> registrations = history.of(RelationshipType.SUP);
        List<LocalDate> turns = Stream.concat(
                        accepted.stream()
                                .flatMap(each -> Stream.concat(
                                        Stream.of(each.from()),
                                        Stream.ofNullable(each.to()).map(end -> end.plusDays(1)))),
                        registrations.stream().map(Relationship::from))
                .distinct()
                .sorted()
                .toList();
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < turns.size(); i++) {
            LocalDate day = turns.get(i);
            DateRange days =
                    DateRange.of(day, i + 1 < turns.size() ? turns.get(i + 1).minusDays(1) : null);
            Optional<Request> inForce = role.equals(Role.SVAA)
                    ? ofSvaa(day)
                    : history.registrationOn(day)
                            .flatMap(registration -> ofSupplier(kind, registration.text(), registration.from(), day));
            inForce.ifPresent(request -> {
                boolean continues = !stretches.isEmpty()
                        && stretches.get(stretches.size() - 1).request().equals(request);
                stretches.add(new Stretch(
                        request,
                        new DateRange(
                                continues
                                        ? stretches
                                                .remove(stretches.size() - 1)
                                                .days()
                                                .from()
                                        : day,
                                days.to())));
            });
        }
        return stretches;
    }
}

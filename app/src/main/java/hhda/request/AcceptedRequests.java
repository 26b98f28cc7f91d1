package hhda.request;

import hhda.market.BmUnit;
import hhda.market.DateRange;
import hhda.market.Edition;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One Metering System's accepted allocations and reporting requests, in the order that they were accepted.
 *
 * @param endings those that were ended by hand, by their ids
 */
public record AcceptedRequests(List<Request> accepted, Map<Long, RequestEnding> endings) {
    public static final AcceptedRequests NONE = new AcceptedRequests(List.of(), Map.of());

    static AcceptedRequests of(List<DecidedRequest> decided) {
        Map<Long, RequestEnding> endings = new HashMap<>();
        for (DecidedRequest each : decided) {
            RequestEnding ending = each.ending();
            if (ending != null) {
                endings.put(each.request().id(), ending);
            }
        }
        return new AcceptedRequests(
                decided.stream().map(DecidedRequest::request).toList(), endings);
    }

    AcceptedRequests withoutEndingOf(Request request) {
        Map<Long, RequestEnding> others = new HashMap<>(endings);
        others.remove(request.id());
        return new AcceptedRequests(accepted, others);
    }

    /** The registered Supplier's request with the latest start, if it is in force on a day. */
    public Optional<Request> ofSupplier(
            RequestKind kind, ParticipantId supplier, LocalDate registration, LocalDate day) {
        return latestToStart(startedBySupplier(kind, supplier, registration, day), day);
    }

    /** The same of the SVAA's reporting requests. */
    public Optional<Request> ofSvaa(LocalDate day) {
        return latestToStart(startedBySvaa(day), day);
    }

    /**
     * The registered Supplier's allocation in force on a day.
     *
     * @param applies whether an allocation to a BM Unit can apply, which it cannot once the unit is of another GSP Group
     */
    public Optional<Request> allocation(
            ParticipantId supplier, LocalDate registration, LocalDate day, Predicate<BmUnit> applies) {
        return latestToStart(
                startedBySupplier(RequestKind.ALLOCATION, supplier, registration, day).stream()
                        .filter(each -> applies.test(each.bmUnit()))
                        .toList(),
                day);
    }

    /** Whether the registered Supplier has asked for the day to be reported in D0357. */
    public boolean isReportedForSupplier(
            ParticipantId supplier, LocalDate registration, LocalDate day, Edition edition) {
        return !reportingForSupplier(supplier, registration, day, edition).isEmpty();
    }

    /** Whether the SVAA has asked for the day to be reported in D0385. */
    public boolean isReportedForSvaa(LocalDate day, Edition edition) {
        return !reportingForSvaa(day, edition).isEmpty();
    }

    List<Request> reportingForSupplier(ParticipantId supplier, LocalDate registration, LocalDate day, Edition edition) {
        return reporting(startedBySupplier(RequestKind.REPORTING, supplier, registration, day), day, edition);
    }

    List<Request> reportingForSvaa(LocalDate day, Edition edition) {
        return reporting(startedBySvaa(day), day, edition);
    }

    /** Whether a request's own dates take in a day, and no analyst has ended it by then. */
    boolean covers(Request request, LocalDate day) {
        RequestEnding ending = endings.get(request.id());
        return DateRange.of(request.from(), request.to()).contains(day)
                && (ending == null || day.isBefore(ending.from()));
    }

    /** A request that starts before the registration belongs to an earlier one, and ended with it. */
    private List<Request> startedBySupplier(
            RequestKind kind, ParticipantId supplier, LocalDate registration, LocalDate day) {
        return started(
                kind,
                day,
                each -> each.sender().role().equals(MarketRole.SUPPLIER)
                        && each.sender().id().equals(supplier)
                        && !each.from().isBefore(registration));
    }

    private List<Request> startedBySvaa(LocalDate day) {
        return started(RequestKind.REPORTING, day, each -> each.sender().role().equals(MarketRole.SVAA));
    }

    private List<Request> started(RequestKind kind, LocalDate day, Predicate<Request> wanted) {
        if (accepted.isEmpty()) {
            return accepted;
        }
        return accepted.stream()
                .filter(each -> each.kind() == kind && !each.from().isAfter(day) && wanted.test(each))
                .toList();
    }

    /** The request that starts last, if it covers the day. Of two with the same start, the later accepted wins. */
    private Optional<Request> latestToStart(List<Request> started, LocalDate day) {
        Request latest = null;
        for (Request each : started) {
            if (latest == null || !each.from().isBefore(latest.from())) {
                latest = each;
            }
        }
        if (latest == null) {
            return Optional.empty();
        }
        RequestEnding ending = endings.get(latest.id());
        if (ending != null && !day.isBefore(ending.from())) {
            // Once a request is ended by hand, only those that came after the ending can apply.
            return latestToStart(
                    started.stream()
                            .filter(each -> each.id() > ending.lastRequest())
                            .toList(),
                    day);
        }
        return covers(latest, day) ? Optional.of(latest) : Optional.empty();
    }

    /** Under each contract reference the last accepted replaces the others from its start. Having none counts as one reference. */
    private List<Request> reporting(List<Request> started, LocalDate day, Edition edition) {
        if (started.isEmpty()) {
            return started;
        }
        if (!edition.keepsContractsSideBySide()) {
            return latestToStart(started, day).stream().toList();
        }
        Map<String, Request> byContract = new LinkedHashMap<>();
        started.forEach(each -> byContract.put(Objects.requireNonNullElse(each.value(), ""), each));
        return byContract.values().stream().filter(each -> covers(each, day)).toList();
    }
}

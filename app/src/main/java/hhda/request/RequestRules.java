package hhda.request;

import hhda.exchange.BelievedHeaderTimes;
import hhda.exchange.FileArrival;
import hhda.market.BmUnit;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.standing.StandingData;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;

/**
 * Decides a request from what is held: BM Unit allocations (BSCP503 4.5), reporting requests (BSCP503 4.6) and the rest.
 * The checks go in the catalogue's order, and the first to fail gives the code.
 */
record RequestRules(StandingData standing, FileArrival arrival, Instant processed) {
    private static final Duration GATE_CLOSURE = Duration.ofHours(1);

    RequestDecision decide(Request request, RelationshipHistory history, AcceptedRequests acceptedRequests) {
        Optional<String> invalid =
                Mpan.fault(request.mpan()).map(fault -> request.mpan() + " is not a valid MPAN: " + fault + ".");
        if (!request.kind().isNumbered()) {
            return contract(request, invalid);
        }
        if (invalid.isPresent() || history.isEmpty()) {
            return RequestDecision.rejected(
                    RejectionCode.UNKNOWN_SYSTEM,
                    invalid.orElse("We do not hold Metering System " + request.mpan() + "."));
        }
        if (request.kind() == RequestKind.HISTORY) {
            return history(request, history, acceptedRequests);
        }
        String on = " on " + Dates.show(request.from()) + ".";
        Optional<Relationship> registration = history.registrationOn(request.from());
        if (request.sender().role().equals(MarketRole.SUPPLIER)
                && registration
                        .filter(held ->
                                held.participant().equals(request.sender().id()))
                        .isEmpty()) {
            return RequestDecision.rejected(
                    RejectionCode.NOT_REGISTERED_SUPPLIER,
                    request.sender().id() + " is not its registered Supplier" + on);
        }
        if (history.appointmentOn(request.from()) == null) {
            return RequestDecision.rejected(RejectionCode.NOT_APPOINTED, "We are not its aggregator" + on);
        }
        if (request.kind() == RequestKind.ALLOCATION) {
            return allocation(request, history, registration.orElseThrow(), acceptedRequests);
        }
        return reporting(request);
    }

    /** BSCP503 4.6: the last check of a D0354. */
    private static RequestDecision reporting(Request request) {
        LocalDate last = request.to();
        if (last != null && last.isBefore(request.from())) {
            return RequestDecision.rejected(
                    RejectionCode.NOT_APPOINTED,
                    "The period ends before it starts, so we are appointed on no day of it.");
        }
        boolean fromSvaa = request.sender().role().equals(MarketRole.SVAA);
        return RequestDecision.accepted(fromSvaa ? "Each run sends the SVAA a D0385." : "Each run sends a D0357.");
    }

    /** An offer of appointment waits for an analyst, and a termination is only recorded. */
    private static RequestDecision contract(Request request, Optional<String> invalid) {
        boolean isOffer = request.kind() == RequestKind.APPOINTMENT;
        if (invalid.isPresent()) {
            return RequestDecision.rejected(isOffer ? RejectionCode.ASK_THE_AGENT : null, invalid.get());
        }
        if (isOffer) {
            return new RequestDecision(RequestDecision.State.PENDING, null, "It is waiting for an analyst.");
        }
        if (request.to() == null) {
            return RequestDecision.rejected(
                    null, "It gives no end date for an aggregator, so it is meant for another agent.");
        }
        return new RequestDecision(
                RequestDecision.State.RECORDED,
                null,
                "The appointment ends only when the registration service says so.");
    }

    /** BSCP503 4.5: the checks that only a D0297 has. */
    private RequestDecision allocation(
            Request request,
            RelationshipHistory history,
            Relationship registration,
            AcceptedRequests acceptedRequests) {
        LocalDate day = request.from();
        BmUnit unit = request.bmUnit();
        Instant gate = new SettlementDay(day).startOf(1).toInstant().minus(GATE_CLOSURE);
        if (arrival.delivered().isAfter(gate)) {
            return RequestDecision.rejected(
                    RejectionCode.AFTER_GATE_CLOSURE,
                    "It was delivered on " + Dates.show(arrival.delivered()) + ", after Gate Closure on "
                            + Dates.show(gate) + ".");
        }
        // A file cannot be delivered before it is made, so a late header is enough. The delivery time is in
        // doubt here, so the header is judged by the time of processing.
        Instant created = Objects.requireNonNull(arrival.created());
        if (created.isAfter(gate) && BelievedHeaderTimes.isBelieved(created, processed)) {
            return RequestDecision.rejected(
                    RejectionCode.AFTER_GATE_CLOSURE,
                    "Its header is dated " + Dates.show(created) + ", after Gate Closure on " + Dates.show(gate) + ".");
        }
        GspGroup gspGroup = Objects.requireNonNull(history.gspGroupOn(day));
        if (!standing.isBmUnit(unit, registration.participant(), gspGroup, day)) {
            return RequestDecision.rejected(
                    RejectionCode.INVALID_BM_UNIT,
                    unit + " is not a BM Unit of " + registration.text() + " in " + gspGroup + " on " + Dates.show(day)
                            + ".");
        }
        Request held = new RequestTimeline(acceptedRequests, history, standing, Edition.LATEST)
                .allocationOn(day)
                .orElse(null);
        if (held != null && unit.equals(held.bmUnit())) {
            return RequestDecision.rejected(
                    RejectionCode.ALREADY_ALLOCATED,
                    "It is already in " + unit + ", from " + Dates.show(held.from()) + ".");
        }
        return RequestDecision.accepted("It applies wherever BM Units are switched on.");
    }

    private static RequestDecision history(
            Request request, RelationshipHistory history, AcceptedRequests acceptedRequests) {
        Optional<DateRange> days = historyDays(request, acceptedRequests);
        if (days.isEmpty()) {
            return RequestDecision.rejected(
                    null, "No accepted D0354 of the SVAA's starts after " + Dates.show(request.from()) + ".");
        }
        return history.of(RelationshipType.DAA).stream()
                        .anyMatch(appointment -> history.span(appointment).overlaps(days.get()))
                ? RequestDecision.accepted("It covers the days " + days.get() + ".")
                : RequestDecision.rejected(
                        RejectionCode.NOT_APPOINTED, "We were not its aggregator " + days.get() + ".");
    }

    /** From the date asked for, up to the day before the SVAA's reporting began. */
    static Optional<DateRange> historyDays(Request request, AcceptedRequests acceptedRequests) {
        return acceptedRequests.accepted().stream()
                .filter(each -> each.sender().role().equals(MarketRole.SVAA)
                        && each.from().isAfter(request.from())
                        && acceptedRequests.covers(each, each.from()))
                .map(Request::from)
                .min(Comparator.naturalOrder())
                .map(start -> new DateRange(request.from(), start.minusDays(1)));
    }
}

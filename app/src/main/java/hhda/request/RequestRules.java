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

/** Decides a request from what is held. The checks go in the catalogue's order, and the first to fail gives the code. */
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
                    "04", invalid.orElse("We do not hold Metering System " + request.mpan() + "."));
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
            return RequestDecision.rejected("03", request.sender().id() + " is not its registered Supplier" + on);
        }
        if (history.appointmentOn(request.from()) == null) {
            return RequestDecision.rejected("05", "We are not its aggregator" + on);
        }
        if (request.kind() == RequestKind.ALLOCATION) {
            return allocation(request, history, registration.orElseThrow(), acceptedRequests);
        }
        return request.to() != null && request.to().isBefore(request.from())
                ? RequestDecision.rejected(
                        "05", "The period ends before it starts, so we are appointed on no day of it.")
                : RequestDecision.accepted(
                        request.sender().role().equals(MarketRole.SVAA)
                                ? "Each run sends the SVAA a D0385."
                                : "Each run sends a D0357.");
    }

    private static RequestDecision contract(Request request, Optional<String> invalid) {
        if (request.kind() == RequestKind.APPOINTMENT) {
            return invalid.map(why -> RequestDecision.rejected(AppointmentOffers.ASK_THE_AGENT, why))
                    .orElse(new RequestDecision(RequestDecision.State.PENDING, null, "It is waiting for an analyst."));
        }
        return invalid.or(() -> Optional.of("It gives no end date for an aggregator, so it is meant for another agent.")
                        .filter(why -> request.to() == null))
                .map(why -> RequestDecision.rejected(null, why))
                .orElse(new RequestDecision(
                        RequestDecision.State.RECORDED,
                        null,
                        "The appointment ends only when the registration service says so."));
    }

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
                    "06",
                    "It was delivered on " + Dates.show(arrival.delivered()) + ", after Gate Closure on "
                            + Dates.show(gate) + ".");
        }
        // No file was delivered before it was made. The delivery time is what is in doubt here, so it cannot judge the
        // header.
        Instant created = Objects.requireNonNull(arrival.created());
        if (created.isAfter(gate) && BelievedHeaderTimes.isBelieved(created, processed)) {
            return RequestDecision.rejected(
                    "06",
                    "Its header is dated " + Dates.show(created) + ", after Gate Closure on " + Dates.show(gate) + ".");
        }
        GspGroup gspGroup = new GspGroup(Objects.requireNonNull(history.latest(RelationshipType.GGP, day)));
        if (!standing.isBmUnit(unit, registration.participant(), gspGroup, day)) {
            return RequestDecision.rejected(
                    "07",
                    unit + " is not a BM Unit of " + registration.text() + " in " + gspGroup + " on " + Dates.show(day)
                            + ".");
        }
        return new RequestTimeline(acceptedRequests, history, standing, Edition.LATEST)
                .allocationOn(day)
                .filter(held -> unit.equals(held.bmUnit()))
                .map(held -> RequestDecision.rejected(
                        "08", "It is already in " + unit + ", from " + Dates.show(held.from()) + "."))
                .orElse(RequestDecision.accepted("It applies wherever BM Units are switched on."));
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
                : RequestDecision.rejected("05", "We were not its aggregator " + days.get() + ".");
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

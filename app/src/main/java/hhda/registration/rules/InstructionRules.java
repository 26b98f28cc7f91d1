package hhda.registration.rules;

import hhda.market.Dates;
import hhda.market.Market;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import hhda.standing.StandingData;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides an instruction: from a held history and what it says, a new history or every reason against. It stores nothing. */
public final class InstructionRules {
    private final Market market;
    private final ValueChecks values;

    public InstructionRules(Market market, StandingData standing, LocalDate today) {
        this.market = market;
        this.values = new ValueChecks(market, standing, today);
    }

    /** Decides a registration service's ordinary instruction. */
    public InstructionVerdict decide(
            Participant sender, String mpan, RelationshipHistory held, InstructionContent content) {
        List<FailureReason> reasons = new ArrayList<>();
        invalid(mpan).or(() -> values.sender(sender, Mpan.parse(mpan))).ifPresent(reasons::add);
        Optional<Relationship> closing = content.loneClosedAppointment();
        if (held.isEmpty() && (!content.type().isWhole() || closing.isPresent())) {
            reasons.add(FailureReason.of(ValidationRule.NOT_HELD, "We do not hold Metering System " + mpan + "."));
        }
        Optional<Relationship> same = closing.flatMap(given -> held.of(RelationshipType.DAA).stream()
                .filter(each -> each.from().equals(given.from()) && each.sameRegistration(given))
                .findFirst());
        if (closing.isPresent() && same.filter(each -> each.to() == null).isEmpty()) {
            reasons.add(FailureReason.about(
                    market == Market.NHH && same.isPresent() ? ValidationRule.ALREADY_ENDED : ValidationRule.NOT_OPEN,
                    closing.get(),
                    "closes nothing: we hold no open appointment with that start"));
        }
        if (content.isShortClosingForm()) {
            return close(held, closing.orElseThrow(), same, reasons);
        }
        return update(mpan, held, held, content, leftOut(held, content, reasons), new ArrayList<>());
    }

    /** Decides a non half hourly collector's instruction on its own view. The service's view says when we are appointed. */
    public InstructionVerdict decideForCollector(
            String mpan, RelationshipHistory view, RelationshipHistory service, InstructionContent content) {
        return update(
                mpan,
                view,
                service,
                content,
                leftOut(view, content, new ArrayList<>(invalid(mpan).stream().toList())),
                new ArrayList<>());
    }

    /** The reasons against a refresh as a whole. */
    public List<FailureReason> checkRefresh(Participant sender, ParticipantId distributor) {
        return values.refreshSender(sender, distributor);
    }

    /** Decides a refresh for one Metering System. One that it leaves out has empty content. */
    public InstructionVerdict refresh(
            ParticipantId distributor, String mpan, RelationshipHistory held, InstructionContent content) {
        List<FailureReason> reasons = new ArrayList<>();
        invalid(mpan).ifPresent(reasons::add);
        if (reasons.isEmpty()
                && !values.standing()
                        .distributorOf(Mpan.parse(mpan).shortCode(), values.today())
                        .equals(Optional.of(distributor))) {
            reasons.add(FailureReason.of(
                    ValidationRule.OTHER_DISTRIBUTOR,
                    "Metering System " + mpan + " does not belong to distributor " + distributor + "."));
        }
        List<String> remarks = new ArrayList<>();
        if (market == Market.NHH) {
            // With no content there is nothing more to check, and the gaps that would follow are only noise.
            return !leftOut(held, content, reasons).isEmpty()
                            && content.relationships().isEmpty()
                    ? new InstructionVerdict.Failed(reasons)
                    : update(mpan, held, held, content, reasons, remarks);
        }
        RelationshipHistory closed = held;
        LocalDate eve = content.significantDate().minusDays(1);
        for (Relationship appointment : content.leftOut(held)) {
            closed = HistoryMerge.close(closed, appointment, eve);
            remarks.add(Words.capitalise(appointment.describe()) + " is not in the refresh, so it was ended on "
                    + Dates.show(eve) + ".");
        }
        return update(mpan, closed, closed, content, reasons, remarks);
    }

    private static List<FailureReason> leftOut(
            RelationshipHistory held, InstructionContent content, List<FailureReason> reasons) {
        if (content.type().isWhole()) {
            content.leftOut(held)
                    .forEach(each -> reasons.add(FailureReason.about(
                            ValidationRule.LEFT_OUT,
                            each,
                            "is held and runs into the Significant Date, but is left out")));
        }
        return reasons;
    }

    private static Optional<FailureReason> invalid(String mpan) {
        return Mpan.fault(mpan)
                .map(fault ->
                        FailureReason.of(ValidationRule.INVALID_MPAN, mpan + " is not a valid MPAN: " + fault + "."));
    }

    private InstructionVerdict close(
            RelationshipHistory held, Relationship given, Optional<Relationship> open, List<FailureReason> reasons) {
        LocalDate end = Objects.requireNonNull(given.to());
        if (end.isBefore(given.from())) {
            reasons.add(FailureReason.about(ValidationRule.ENDS_BEFORE_START, given, "ends before it starts"));
        }
        return reasons.isEmpty()
                ? new InstructionVerdict.Applied(
                        HistoryMerge.prune(HistoryMerge.close(held, open.orElseThrow(), end)), List.of())
                : failed(reasons);
    }

    private InstructionVerdict update(
            String mpan,
            RelationshipHistory held,
            RelationshipHistory service,
            InstructionContent content,
            List<FailureReason> reasons,
            List<String> remarks) {
        RelationshipHistory result = HistoryMerge.merge(held, content);
        Predicate<RelationshipType> covered =
                type -> content.type().covers(type) && (market == Market.NHH || type != RelationshipType.PSS);
        for (Relationship given : content.relationships()) {
            if (covered.test(given.type())) {
                reasons.addAll(values.value(mpan, given, result.span(given)));
            } else if (given.type() != RelationshipType.SUP) {
                reasons.add(FailureReason.about(
                        ValidationRule.OUT_OF_PLACE, given, "does not belong in this type of instruction"));
            }
        }
        CollationChecks checks = new CollationChecks(market, content, result, reasons);
        Stream.of(RelationshipType.values()).filter(covered).forEach(checks::check);
        if (content.isFromCollector()) {
            new EacAndAdvanceChecks(values.standing(), content, result, reasons).check();
        }
        RelationshipHistory after = HistoryMerge.prune(result);
        LocalDate significant = content.significantDate();
        if (market == Market.NHH) {
            (content.isFromCollector()
                            ? BackdatedChange.inCollector(held, after, service, significant)
                            : BackdatedChange.inService(held, after, significant))
                    .stream()
                            .map(change -> change.reason(held))
                            .filter(reason -> reasons.stream()
                                    .noneMatch(known -> known.breach().equals(reason.breach())))
                            .toList()
                            .forEach(reasons::add);
        } else if (reasons.isEmpty() && !held.isEmpty()) {
            BackdatedChange.inService(held, after, significant).forEach(change -> remarks.add(change.remark()));
        }
        return reasons.isEmpty() ? new InstructionVerdict.Applied(after, remarks) : failed(reasons);
    }

    /** The N codes are finer than the H codes, so there a fault with no code gives way to a coded one that says the same. */
    private InstructionVerdict failed(List<FailureReason> reasons) {
        Predicate<FailureReason> coded =
                reason -> FailureCodes.of(market, reason.breach()).isPresent();
        return new InstructionVerdict.Failed(reasons.stream()
                .distinct()
                .filter(reason -> market == Market.HH
                        || coded.test(reason)
                        || reasons.stream().filter(coded).noneMatch(other -> covers(other, reason)))
                .toList());
    }

    private static boolean covers(FailureReason coded, FailureReason uncoded) {
        ValidationRule rule = uncoded.breach().rule();
        // One that ends too early is the other side of a second start, or of the gap that it leaves.
        boolean sameFault = rule == ValidationRule.ENDS_TOO_EARLY
                && Set.of(ValidationRule.TWO_EARLY, ValidationRule.GAP)
                        .contains(coded.breach().rule());
        return rule == ValidationRule.NOT_HELD
                || (coded.breach().subject() == uncoded.breach().subject()
                        && (sameFault || Objects.equals(coded.relationship(), uncoded.relationship())));
    }
}

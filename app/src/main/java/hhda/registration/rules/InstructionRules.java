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

    /** Decides a registration service's ordinary instruction (HH 2.2.1 to 2.2.6, NHH 3.2.1 to 3.2.7, BSCP503 4.1.1 to 4.1.6). */
    public InstructionVerdict decide(
            Participant sender, String mpan, RelationshipHistory held, InstructionContent content) {
        List<FailureReason> reasons = new ArrayList<>();
        Optional<FailureReason> invalidMpan = invalid(mpan);
        if (invalidMpan.isPresent()) {
            reasons.add(invalidMpan.get());
        } else {
            values.sender(sender, Mpan.parse(mpan)).ifPresent(reasons::add);
        }
        Optional<Relationship> closing = content.loneClosedAppointment();
        // BSCP503 4.1.2 to 4.1.6: only a full appointment instruction can create a Metering System.
        if (held.isEmpty() && (!content.type().isWhole() || closing.isPresent())) {
            reasons.add(FailureReason.of(ValidationRule.NOT_HELD, "We do not hold Metering System " + mpan + "."));
        }
        closing.ifPresent(given -> checkClosesOpenAppointment(held, given, reasons));
        if (content.isShortClosingForm()) {
            return close(held, closing.orElseThrow(), reasons);
        }
        checkNothingLeftOut(held, content, reasons);
        return update(mpan, held, held, content, reasons, new ArrayList<>());
    }

    /** BSCP503 4.1.1: a lone appointment with an end date must match one that we hold open. */
    private void checkClosesOpenAppointment(RelationshipHistory held, Relationship given, List<FailureReason> reasons) {
        Optional<Relationship> same = sameAppointment(held, given);
        if (same.isPresent() && same.get().to() == null) {
            return;
        }
        ValidationRule rule = same.isPresent() && market.hasDetailedFailureCodes()
                ? ValidationRule.ALREADY_ENDED
                : ValidationRule.NOT_OPEN;
        reasons.add(FailureReason.about(rule, given, "closes nothing: we hold no open appointment with that start"));
    }

    private static Optional<Relationship> sameAppointment(RelationshipHistory held, Relationship given) {
        return held.of(RelationshipType.DAA).stream()
                .filter(each -> each.from().equals(given.from()) && each.sameRegistration(given))
                .findFirst();
    }

    /** NHH 3.3.1: decides a collector's instruction on its own view. The service's view says when we are appointed. */
    public InstructionVerdict decideForCollector(
            String mpan, RelationshipHistory view, RelationshipHistory service, InstructionContent content) {
        List<FailureReason> reasons = new ArrayList<>();
        invalid(mpan).ifPresent(reasons::add);
        checkNothingLeftOut(view, content, reasons);
        return update(mpan, view, service, content, reasons, new ArrayList<>());
    }

    /** BSCP503 4.1.7: the reasons against a refresh as a whole. */
    public List<FailureReason> checkRefresh(Participant sender, ParticipantId distributor) {
        return values.refreshSender(sender, distributor);
    }

    /** HH 2.2.7 d, NHH 3.2.8 d: decides a refresh for one Metering System. One that it leaves out has empty content. */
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
        if (!market.endsAppointmentsLeftOutOfRefresh()) {
            checkNothingLeftOut(held, content, reasons);
            if (!reasons.isEmpty() && content.relationships().isEmpty()) {
                // With no content there is nothing more to check, and the gaps that would follow are only noise.
                return new InstructionVerdict.Failed(reasons);
            }
            return update(mpan, held, held, content, reasons, remarks);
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

    /** HH 2.2.1 d, NHH 3.2.1 d, 3.2.8 d and 3.3.1 d: an appointment or advance that runs into the Significant Date must be repeated. */
    private static void checkNothingLeftOut(
            RelationshipHistory held, InstructionContent content, List<FailureReason> reasons) {
        if (content.type().isWhole()) {
            content.leftOut(held)
                    .forEach(each -> reasons.add(FailureReason.about(
                            ValidationRule.LEFT_OUT,
                            each,
                            "is held and runs into the Significant Date, but is left out")));
        }
    }

    private static Optional<FailureReason> invalid(String mpan) {
        return Mpan.fault(mpan)
                .map(fault ->
                        FailureReason.of(ValidationRule.INVALID_MPAN, mpan + " is not a valid MPAN: " + fault + "."));
    }

    /** HH 2.2.1 d, NHH 3.2.1 d: the short closing form ends an open appointment, and drops the details that start after it. */
    private InstructionVerdict close(RelationshipHistory held, Relationship given, List<FailureReason> reasons) {
        LocalDate end = Objects.requireNonNull(given.to());
        if (end.isBefore(given.from())) {
            reasons.add(FailureReason.about(ValidationRule.ENDS_BEFORE_START, given, "ends before it starts"));
        }
        if (!reasons.isEmpty()) {
            return failed(reasons);
        }
        RelationshipHistory closed =
                HistoryMerge.close(held, sameAppointment(held, given).orElseThrow(), end);
        return new InstructionVerdict.Applied(HistoryMerge.prune(closed), List.of());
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
                type -> content.type().covers(type) && (market.hasProfileClasses() || type != RelationshipType.PSS);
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
        if (market.failsBackdatedChanges()) {
            List<BackdatedChange> changes = content.isFromCollector()
                    ? BackdatedChange.inCollector(held, after, service, significant)
                    : BackdatedChange.inService(held, after, significant);
            changes.stream()
                    .map(change -> change.reason(held))
                    .filter(reason ->
                            reasons.stream().noneMatch(known -> known.breach().equals(reason.breach())))
                    .toList()
                    .forEach(reasons::add);
        } else if (reasons.isEmpty() && !held.isEmpty()) {
            BackdatedChange.inService(held, after, significant).forEach(change -> remarks.add(change.remark()));
        }
        return reasons.isEmpty() ? new InstructionVerdict.Applied(after, remarks) : failed(reasons);
    }

    /** Where the codes are detailed, a reason with no code is dropped if one with a code describes the same fault. */
    private InstructionVerdict failed(List<FailureReason> reasons) {
        Predicate<FailureReason> coded =
                reason -> FailureCodes.of(market, reason.breach()).isPresent();
        return new InstructionVerdict.Failed(reasons.stream()
                .distinct()
                .filter(reason -> !market.hasDetailedFailureCodes()
                        || coded.test(reason)
                        || reasons.stream().filter(coded).noneMatch(other -> covers(other, reason)))
                .toList());
    }

    private static boolean covers(FailureReason coded, FailureReason uncoded) {
        ValidationRule rule = uncoded.breach().rule();
        // A relationship ends too early because a second one starts, or it leaves a gap. Either is the same fault.
        boolean sameFault = rule == ValidationRule.ENDS_TOO_EARLY
                && Set.of(ValidationRule.TWO_EARLY, ValidationRule.GAP)
                        .contains(coded.breach().rule());
        return rule == ValidationRule.NOT_HELD
                || (coded.breach().subject() == uncoded.breach().subject()
                        && (sameFault || Objects.equals(coded.relationship(), uncoded.relationship())));
    }
}

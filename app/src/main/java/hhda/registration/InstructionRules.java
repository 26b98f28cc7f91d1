package hhda.registration;

import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.standing.Standing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Decides an instruction: from a held history and what it says, a new history or every reason against. It stores nothing. */
public final class InstructionRules {
    private final ValueChecks values;

    public InstructionRules(Standing standing, LocalDate today) {
        this.values = new ValueChecks(standing, today);
    }

    /** Decides an ordinary instruction. */
    public Verdict decide(Participant sender, String mpan, History held, Content content) {
        List<Reason> reasons = new ArrayList<>();
        invalid(mpan).or(() -> values.sender(sender, Mpan.parse(mpan))).ifPresent(reasons::add);
        Optional<Relationship> closing = content.loneClosedAppointment();
        if (held.isEmpty() && (!content.type().isWhole() || closing.isPresent())) {
            reasons.add(Reason.of(Rule.NOT_HELD, "We do not hold Metering System " + mpan + "."));
        }
        Optional<Relationship> open = closing.flatMap(given -> held.of(RelationshipType.DAA).stream()
                .filter(each -> each.from().equals(given.from()) && each.sameRegistration(given) && each.to() == null)
                .findFirst());
        if (closing.isPresent() && open.isEmpty()) {
            reasons.add(Reason.about(
                    Rule.NOT_OPEN, closing.get(), "closes nothing: we hold no open appointment with that start"));
        }
        if (content.isShortClosingForm()) {
            return close(held, closing.orElseThrow(), open, reasons);
        }
        if (content.type().isWhole()) {
            content.appointmentsLeftOut(held)
                    .forEach(each -> reasons.add(Reason.about(
                            Rule.LEFT_OUT, each, "is held and runs into the Significant Date, but is left out")));
        }
        return update(held, content, reasons, new ArrayList<>());
    }

    /** The reasons against a refresh as a whole. */
    List<Reason> checkRefresh(Participant sender, String distributor) {
        return values.refreshSender(sender, distributor);
    }

    /** Decides a refresh for one Metering System. One that it leaves out has empty content. */
    Verdict refresh(String distributor, String mpan, History held, Content content) {
        List<Reason> reasons = new ArrayList<>();
        invalid(mpan).ifPresent(reasons::add);
        if (reasons.isEmpty()
                && !values.standing()
                        .distributorOf(Mpan.parse(mpan).shortCode(), values.today())
                        .equals(Optional.of(distributor))) {
            reasons.add(Reason.of(
                    Rule.OTHER_DISTRIBUTOR,
                    "Metering System " + mpan + " does not belong to distributor " + distributor + "."));
        }
        List<String> remarks = new ArrayList<>();
        History closed = held;
        LocalDate eve = content.significantDate().minusDays(1);
        for (Relationship appointment : content.appointmentsLeftOut(held)) {
            closed = Update.close(closed, appointment, eve);
            remarks.add(Words.capitalise(appointment.describe()) + " is not in the refresh, so it was ended on "
                    + Dates.show(eve) + ".");
        }
        return update(closed, content, reasons, remarks);
    }

    private static Optional<Reason> invalid(String mpan) {
        return Mpan.fault(mpan)
                .map(fault -> Reason.of(Rule.INVALID_MPAN, mpan + " is not a valid MPAN: " + fault + "."));
    }

    private static Verdict close(History held, Relationship given, Optional<Relationship> open, List<Reason> reasons) {
        LocalDate end = Objects.requireNonNull(given.to());
        if (end.isBefore(given.from())) {
            reasons.add(Reason.about(Rule.ENDS_BEFORE_START, given, "ends before it starts"));
        }
        return reasons.isEmpty()
                ? new Verdict.Applied(Update.prune(Update.close(held, open.orElseThrow(), end)), List.of())
                : new Verdict.Failed(reasons);
    }

    private Verdict update(History held, Content content, List<Reason> reasons, List<String> remarks) {
        History result = Update.merge(held, content);
        for (Relationship given : content.relationships()) {
            if (content.type().covers(given.type())) {
                values.value(given, result.span(given)).ifPresent(reasons::add);
            } else if (given.type() != RelationshipType.SUP) {
                reasons.add(Reason.about(Rule.OUT_OF_PLACE, given, "does not belong in this type of instruction"));
            }
        }
        CollationChecks checks = new CollationChecks(content, result, reasons);
        for (RelationshipType type : RelationshipType.values()) {
            if (content.type().covers(type)) {
                checks.check(type);
                if (type != RelationshipType.SUP && type != RelationshipType.DAA) {
                    checks.checkCover(type);
                }
            }
        }
        if (!reasons.isEmpty()) {
            return new Verdict.Failed(reasons.stream().distinct().toList());
        }
        History after = Update.prune(result);
        remarks.addAll(Backdating.remarks(held, after, content.significantDate()));
        return new Verdict.Applied(after, remarks);
    }
}

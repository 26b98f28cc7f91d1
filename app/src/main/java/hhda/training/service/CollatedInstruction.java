package hhda.training.service;

import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionType;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** An instruction as its sender puts it together, with the changes that called for it, earliest first. */
public record CollatedInstruction(InstructionContent content, List<DetailsChange> amendments, ClosingForm closing) {
    /** The instructions that bring one aggregator from one state of a register to the next: none, one or two. */
    public static List<CollatedInstruction> derive(
            SenderRegister before, SenderRegister after, String aggregator, ClosingForm closing) {
        List<DetailsChange> amendments = DetailsChange.relevant(before, after, aggregator);
        if (amendments.isEmpty()) {
            return List.of();
        }
        LocalDate date = amendments.get(0).date();
        for (DetailsChange each : amendments) {
            if (closing == ClosingForm.SHORT
                    && each instanceof DetailsChange.Altered altered
                    && altered.isEndOnly()
                    && altered.type() == RelationshipType.DAA
                    && altered.was().to() == null
                    && altered.date().equals(date)) {
                CollatedInstruction first = new CollatedInstruction(
                        new InstructionContent(
                                InstructionType.APPOINTMENT, date, List.of(SenderRegister.asSent(altered.now()))),
                        List.of(altered),
                        ClosingForm.SHORT);
                return Stream.concat(
                                Stream.of(first),
                                derive(
                                        before.replacing(altered.was(), altered.now()),
                                        after,
                                        aggregator,
                                        ClosingForm.FULL)
                                        .stream())
                        .toList();
            }
        }
        return List.of(new CollatedInstruction(
                content(typeFor(amendments, after.senderKind()), date, after, aggregator),
                amendments,
                ClosingForm.FULL));
    }

    /** The narrowest type that carries every change. A collector has only one. */
    private static InstructionType typeFor(List<DetailsChange> amendments, SenderKind senderKind) {
        return Stream.of(InstructionType.values())
                .filter(type -> senderKind == SenderKind.SERVICE
                        && !type.isWhole()
                        && amendments.stream().allMatch(each -> type.covers(each.type())))
                .findFirst()
                .orElse(senderKind.whole());
    }

    /**
     * What is relevant, of the kinds that a type covers, and is in force on the Significant Date or starts later.
     * A collector appointment stops being in force with its registration, as Appendix B's fourth example shows.
     */
    public static InstructionContent content(
            InstructionType type, LocalDate significantDate, SenderRegister register, String aggregator) {
        return new InstructionContent(
                type,
                significantDate,
                register.relationships().stream()
                        .filter(each -> type.covers(each.type())
                                && register.isRelevant(each, aggregator)
                                && !register.details().shownSpan(each).to().isBefore(significantDate))
                        .map(SenderRegister::asSent)
                        .toList());
    }
}

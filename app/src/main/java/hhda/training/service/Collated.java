package hhda.training.service;

import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Content;
import hhda.registration.instruction.InstructionType;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** An instruction as its sender puts it together, with the changes that called for it, earliest first. */
public record Collated(Content content, List<Amendment> amendments, Closing closing) {
    /** The instructions that bring one aggregator from one state of a register to the next: none, one or two. */
    public static List<Collated> derive(Register before, Register after, String aggregator, Closing closing) {
        List<Amendment> amendments = Amendment.relevant(before, after, aggregator);
        if (amendments.isEmpty()) {
            return List.of();
        }
        LocalDate date = amendments.get(0).date();
        for (Amendment each : amendments) {
            if (closing == Closing.SHORT
                    && each instanceof Amendment.Altered altered
                    && altered.isEndOnly()
                    && altered.type() == RelationshipType.DAA
                    && altered.was().to() == null
                    && altered.date().equals(date)) {
                Collated first = new Collated(
                        new Content(InstructionType.APPOINTMENT, date, List.of(Register.asSent(altered.now()))),
                        List.of(altered),
                        Closing.SHORT);
                return Stream.concat(
                                Stream.of(first),
                                derive(before.replacing(altered.was(), altered.now()), after, aggregator, Closing.FULL)
                                        .stream())
                        .toList();
            }
        }
        return List.of(new Collated(
                content(typeFor(amendments, after.keeper()), date, after, aggregator), amendments, Closing.FULL));
    }

    /** The narrowest type that carries every change. A collector has only one. */
    private static InstructionType typeFor(List<Amendment> amendments, Keeper keeper) {
        return Stream.of(InstructionType.values())
                .filter(type -> keeper == Keeper.SERVICE
                        && !type.isWhole()
                        && amendments.stream().allMatch(each -> type.covers(each.type())))
                .findFirst()
                .orElse(keeper.whole());
    }

    /**
     * What is relevant, of the kinds that a type covers, and is in force on the Significant Date or starts later.
     * A collector appointment stops being in force with its registration, as Appendix B's fourth example shows.
     */
    public static Content content(
            InstructionType type, LocalDate significantDate, Register register, String aggregator) {
        return new Content(
                type,
                significantDate,
                register.relationships().stream()
                        .filter(each -> type.covers(each.type())
                                && register.isRelevant(each, aggregator)
                                && !register.details().shownSpan(each).to().isBefore(significantDate))
                        .map(Register::asSent)
                        .toList());
    }
}

package hhda.registration.problem;

import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.rules.RuleBreach;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Which instructions to list: those that meet every criterion. */
public record InstructionFilter(List<InstructionFilter.Criterion> criteria) {
    public static final InstructionFilter ALL = new InstructionFilter(List.of());

    /** HH 2.4.4, NHH 3.4.4: the problem log. */
    public static final InstructionFilter PROBLEMS = ALL.and(Flag.PROBLEM);

    public static final InstructionFilter RESEND_DUE = ALL.and(Flag.RESEND_DUE);

    /** One thing that an instruction must be. */
    public sealed interface Criterion {}

    /** The criteria that take no value. */
    public enum Flag implements Criterion {
        /** Failed, discarded or awaiting a decision, or a refresh with Refresh Failures. */
        PROBLEM,
        /** Marked for resending and not yet reported. */
        RESEND_DUE,
        /** Failed or discarded, and marked for reprocessing. */
        REPROCESS_DUE,
        REPORTED,
        NOT_REPORTED,
        /** Anything but a discarded refresh that a later, applied one has replaced. */
        NOT_REPLACED
    }

    public record InStates(List<InstructionState> states) implements Criterion {}

    public record FromSource(String source) implements Criterion {}

    public record OfType(String code) implements Criterion {}

    public record InFile(long file) implements Criterion {}

    public record OfSupplier(String supplier) implements Criterion {}

    public record InGspGroup(String gspGroup) implements Criterion {}

    public record BreakingAny(List<RuleBreach> breaches) implements Criterion {}

    public record FirstFailedBefore(Instant time) implements Criterion {}

    public record FirstFailedSince(Instant time) implements Criterion {}

    /** Last attempted before a ledger entry, or before a time. */
    public record AttemptedBefore(long entry, Instant time) implements Criterion {}

    public record Numbered(long number) implements Criterion {}

    /** From another source than an instruction's, or numbered before it. */
    public record NotBehind(Instruction instruction) implements Criterion {}

    public InstructionFilter and(Criterion more) {
        return new InstructionFilter(
                Stream.concat(criteria.stream(), Stream.of(more)).toList());
    }

    public InstructionFilter in(InstructionState... states) {
        return and(new InStates(List.of(states)));
    }

    public InstructionFilter from(String source) {
        return and(new FromSource(source));
    }

    public InstructionFilter ofType(String code) {
        return and(new OfType(code));
    }

    public InstructionFilter inFile(long file) {
        return and(new InFile(file));
    }

    public InstructionFilter ofSupplier(String supplier) {
        return and(new OfSupplier(supplier));
    }

    public InstructionFilter inGspGroup(String group) {
        return and(new InGspGroup(group));
    }

    public InstructionFilter breaking(RuleBreach breach) {
        return and(new BreakingAny(List.of(breach)));
    }

    public InstructionFilter firstFailedBefore(Instant time) {
        return and(new FirstFailedBefore(time));
    }

    public InstructionFilter firstFailedSince(Instant time) {
        return and(new FirstFailedSince(time));
    }

    public InstructionFilter reported(boolean yes) {
        return and(yes ? Flag.REPORTED : Flag.NOT_REPORTED);
    }

    /** Leaves out a discarded refresh once a later one has been applied, since nothing more can be done about it. */
    public InstructionFilter notReplaced() {
        return and(Flag.NOT_REPLACED);
    }

    public InstructionFilter numbered(long number) {
        return and(new Numbered(number));
    }
}

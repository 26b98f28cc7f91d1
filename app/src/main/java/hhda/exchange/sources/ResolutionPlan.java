package hhda.exchange.sources;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * HH 2.4.2: the steps that resolve a file problem, once the analyst and the source have agreed whose it is.
 *
 * @param afterwards what must still happen outside the workspace
 */
public record ResolutionPlan(List<Step> steps, String afterwards) {
    public enum Cause {
        OURS("us"),
        SOURCE("the source"),
        TRANSMISSION("transmission");

        private final String blame;

        Cause(String blame) {
            this.blame = blame;
        }

        String blame() {
            return blame;
        }
    }

    public sealed interface Step {
        String describe();
    }

    public record MoveFile(ReceivedFile file, FileMove move) implements Step {
        @Override
        public String describe() {
            return "Move " + file.arrival().name()
                    + (file.arrival().sequence() == null
                            ? ""
                            : " (file " + file.arrival().sequence() + ")") + " to " + Words.key(move.to()) + ": flow "
                    + move.flow() + ", to " + move.purpose() + ".";
        }
    }

    public record SetEnabled(Participant source, boolean enabled) implements Step {
        @Override
        public String describe() {
            return enabled ? "Enable " + source + " again." : "Disable " + source + ", so that its files can be moved.";
        }
    }

    /**
     * Plans for a file in error or waiting in receipt.
     *
     * @param sequence its source's files, if it is an instruction file
     * @param revised the number of the source's revised file, where the problem is the source's
     */
    public static ResolutionPlan of(ReceivedFile file, @Nullable FileSequence sequence, Cause cause, long revised) {
        if (file.area() != FileArea.ERROR && (file.area() != FileArea.RECEIPT || sequence == null)) {
            throw new Refusal(
                    file.arrival().name() + " is in the " + Words.key(file.area()) + " area and needs no resolving.");
        }
        ResolutionPlan moves = switch (cause) {
            case OURS -> ours(file, sequence);
            case SOURCE ->
                sequence == null
                        ? new ResolutionPlan(
                                List.of(), "The file stays in error as a record. Ask its sender for a corrected one.")
                        : theirs(file, sequence, revised);
            case TRANSMISSION -> transmission(file, sequence);
        };
        if (sequence == null) {
            return moves;
        }
        InstructionSource source = sequence.source();
        List<Step> steps = new ArrayList<>(moves.steps());
        if (source.enabled() && !steps.isEmpty()) {
            steps.add(0, new SetEnabled(source.participant(), false));
        }
        if (!source.enabled() || !steps.isEmpty()) {
            steps.add(new SetEnabled(source.participant(), true));
        }
        return new ResolutionPlan(List.copyOf(steps), moves.afterwards());
    }

    /** HH 2.4.2 a: after a problem of ours, the file goes back to receipt. */
    private static ResolutionPlan ours(ReceivedFile file, @Nullable FileSequence sequence) {
        if (file.area() == FileArea.RECEIPT) {
            return new ResolutionPlan(
                    List.of(),
                    "Find what is missing and take it in. If this portfolio is being taken on, set the source's starting numbers.");
        }
        if (sequence != null && !sequence.twins(file).isEmpty()) {
            return duplicate(file, sequence);
        }
        return new ResolutionPlan(
                List.of(new MoveFile(file, FileMove.RETRY)),
                "Put the cause right first, such as by loading MDD: the file is processed again at once.");
    }

    /** HH 2.4.2 b: after a problem of the source's, waiting files numbered below its revised file are void. */
    private static ResolutionPlan theirs(ReceivedFile file, FileSequence sequence, long revised) {
        Long number = file.arrival().sequence();
        if (number != null && revised <= number) {
            throw new Refusal("The revised file's number must be above " + number + ".");
        }
        if (revised < sequence.nextExpected()) {
            throw new Refusal(
                    "Number " + revised + " has been used. The next free number is " + sequence.nextExpected() + ".");
        }
        List<ReceivedFile> voided = sequence.waiting().stream()
                .filter(waiting -> waiting.arrival().sequence() == null
                        || waiting.arrival().sequence() < revised)
                .toList();
        long held = voided.stream()
                .flatMapToLong(each -> FileSequence.number(each).stream())
                .reduce(sequence.nextExpected() - 1, Math::max);
        return new ResolutionPlan(
                voided.stream()
                        .<Step>map(each -> new MoveFile(each, FileMove.VOID))
                        .toList(),
                held + 1 == revised
                        ? "File " + revised + " is processed as soon as it is here."
                        : "File " + revised + " will wait, because file " + (revised - 1)
                                + " has not arrived. Void that too when it does, or set the source's starting numbers.");
    }

    /** HH 2.4.2 c: a file that was damaged on the way goes to the corrupt area, which frees its number for a copy. */
    private static ResolutionPlan transmission(ReceivedFile file, @Nullable FileSequence sequence) {
        if (sequence != null && file.area() == FileArea.RECEIPT) {
            List<FileSequence.Gap> gaps = sequence.missingBefore(file);
            return new ResolutionPlan(
                    List.of(),
                    gaps.isEmpty()
                            ? "No file is missing before this one."
                            : "Ask the source to send " + FileSequence.describe(gaps)
                                    + " again. Waiting files then follow by themselves.");
        }
        if (sequence != null && sequence.twins(file).stream().anyMatch(twin -> twin.area() != FileArea.RECEIPT)) {
            return duplicate(file, sequence);
        }
        return new ResolutionPlan(
                List.of(new MoveFile(file, FileMove.CORRUPT)),
                "Ask the sender for an exact copy of the file as it was sent, with the same number.");
    }

    /** Moves this copy to the corrupt area. If no other has loaded or is waiting, one of those in error is tried in its place. */
    private static ResolutionPlan duplicate(ReceivedFile file, FileSequence sequence) {
        List<ReceivedFile> twins = sequence.twins(file);
        List<Step> steps = new ArrayList<>(List.of(new MoveFile(file, FileMove.CORRUPT)));
        if (twins.stream().anyMatch(twin -> twin.area() != FileArea.ERROR)) {
            return new ResolutionPlan(steps, "The other file with this number stands.");
        }
        twins.stream().skip(1).forEach(twin -> steps.add(new MoveFile(twin, FileMove.CORRUPT)));
        steps.add(new MoveFile(twins.get(0), FileMove.RETRY));
        return new ResolutionPlan(
                steps,
                twins.get(0).arrival().name()
                        + " is processed in this file's place. To keep this one instead, resolve that one.");
    }
}

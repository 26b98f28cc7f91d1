package hhda.exchange.sources;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** HH 2.4.2, NHH 3.4.2: what an analyst may do to files and sources. Each goes in the ledger with its explanation. */
public final class FileInterventions {
    private final Transaction tx;
    private final String reason;
    private final ReceivedFileStore files;
    private final SourceStore sources;

    public FileInterventions(Transaction tx, String reason) {
        this.tx = tx;
        this.reason = Refusal.requireReason(reason);
        this.files = new ReceivedFileStore(tx.sql());
        this.sources = new SourceStore(tx.sql());
    }

    /** Why a move out of the file's area cannot be made now, if it cannot. */
    public static Optional<String> whyCannotMove(SqlSession sql, ReceivedFile file, FileMove move) {
        if (move == FileMove.VOID && file.arrival().flow() == null) {
            return Optional.of("A file with no readable header goes to error by itself when it is processed.");
        }
        // HH 2.4.2: instruction files may be moved only while their source is disabled.
        Optional<Participant> source = file.arrival().instructionSource();
        if (source.isPresent() && new SourceStore(sql).get(source.get()).enabled()) {
            return Optional.of(source.get() + " must be disabled before its files are moved.");
        }
        return Optional.empty();
    }

    public void move(long id, FileArea to) {
        ReceivedFile file = files.get(id);
        List<FileMove> moves = FileMove.outOf(file.area());
        FileMove move = moves.stream()
                .filter(candidate -> candidate.to() == to)
                .findFirst()
                .orElseThrow(() -> new Refusal(file.arrival().name() + " is in the " + Words.key(file.area())
                        + " area, from which a file "
                        + (moves.isEmpty()
                                ? "never moves."
                                : "can move only to "
                                        + moves.stream()
                                                .map(legal -> Words.key(legal.to()))
                                                .collect(Collectors.joining(" or "))
                                        + ".")));
        Optional<String> obstacle = whyCannotMove(tx.sql(), file, move);
        if (obstacle.isPresent()) {
            throw new Refusal(obstacle.get());
        }
        String done = "moved from " + Words.key(move.from()) + " to " + Words.key(to) + " (flow " + move.flow() + ")";
        files.place(
                new ReceivedFile(
                        id,
                        file.arrival(),
                        to,
                        Words.capitalise(done) + " by " + tx.user() + ": " + reason,
                        false,
                        file.processed()),
                tx.entry());
        tx.record(file.change(LedgerAction.FILE_MOVED, file.arrival().name() + " was " + done + ".")
                .because(reason));
    }

    /** Gives false, and records nothing, if the source was in that state already. */
    public boolean setEnabled(Participant participant, boolean enabled) {
        InstructionSource source = sources.get(participant);
        if (source.enabled() == enabled) {
            return false;
        }
        sources.put(source.enabled(enabled), tx.entry());
        tx.record(LedgerChange.of(
                        enabled ? LedgerAction.SOURCE_ENABLED : LedgerAction.SOURCE_DISABLED,
                        participant + " was " + (enabled ? "enabled." : "disabled."))
                .from(participant)
                .because(reason));
        return true;
    }

    /** Sets the next numbers expected. They cannot go back over what has been loaded. */
    public void start(Participant participant, long file, long instruction, long lastInstruction) {
        long lastFile = files.instructionFiles(participant).stream()
                .filter(held -> held.area() == FileArea.VALID)
                .flatMapToLong(held -> FileSequence.number(held).stream())
                .max()
                .orElse(0);
        if (file <= lastFile || instruction <= lastInstruction) {
            throw new Refusal("The next file from " + participant + " must be " + (lastFile + 1)
                    + " or above, and the next instruction " + (lastInstruction + 1) + " or above.");
        }
        sources.put(
                new InstructionSource(participant, sources.get(participant).enabled(), file, instruction), tx.entry());
        tx.record(LedgerChange.of(
                        LedgerAction.SOURCE_STARTED,
                        participant + " goes on from file " + file + " and instruction " + instruction + ".")
                .from(participant)
                .because(reason));
    }

    /** Carries out a whole plan under the one explanation. */
    public void carryOut(ReceivedFile file, ResolutionPlan.Cause cause, ResolutionPlan plan) {
        tx.record(file.change(
                        LedgerAction.FILE_RESOLVED,
                        "The problem with " + file.arrival().name() + " was put down to " + cause.blame() + ".")
                .because(reason));
        for (ResolutionPlan.Step step : plan.steps()) {
            if (step instanceof ResolutionPlan.MoveFile move) {
                move(move.file().id(), move.move().to());
            } else if (step instanceof ResolutionPlan.SetEnabled state) {
                setEnabled(state.source(), state.enabled());
            }
        }
    }
}

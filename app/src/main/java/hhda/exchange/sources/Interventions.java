package hhda.exchange.sources;

import hhda.exchange.Area;
import hhda.exchange.FileStore;
import hhda.exchange.ReceivedFile;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.Action;
import hhda.store.Change;
import hhda.store.Sql;
import hhda.store.Transaction;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What an analyst may do to files and sources. Each goes in the ledger with its explanation. */
public final class Interventions {
    private final Transaction tx;
    private final String reason;
    private final FileStore files;
    private final SourceStore sources;

    public Interventions(Transaction tx, String reason) {
        this.tx = tx;
        this.reason = Refusal.requireReason(reason);
        this.files = new FileStore(tx.sql());
        this.sources = new SourceStore(tx.sql());
    }

    /** Why a move out of the file's area cannot be made now, if it cannot. */
    public static Optional<String> obstacle(Sql sql, ReceivedFile file, Move move) {
        if (move == Move.VOID && file.arrival().flow() == null) {
            return Optional.of("A file with no readable header goes to error by itself when it is processed.");
        }
        return file.arrival()
                .instructionSource()
                .map(new SourceStore(sql)::get)
                .filter(Source::enabled)
                .map(source -> source.participant() + " must be disabled before its files are moved.");
    }

    public void move(long id, Area to) {
        ReceivedFile file = files.get(id);
        List<Move> moves = Move.outOf(file.area());
        Move move = moves.stream()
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
        obstacle(tx.sql(), file, move).ifPresent(why -> {
            throw new Refusal(why);
        });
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
        tx.record(file.change(Action.FILE_MOVED, file.arrival().name() + " was " + done + ".")
                .because(reason));
    }

    /** Gives false, and records nothing, if the source was in that state already. */
    public boolean setEnabled(Participant participant, boolean enabled) {
        Source source = sources.get(participant);
        if (source.enabled() == enabled) {
            return false;
        }
        sources.put(source.enabled(enabled), tx.entry());
        tx.record(Change.of(
                        enabled ? Action.SOURCE_ENABLED : Action.SOURCE_DISABLED,
                        participant + " was " + (enabled ? "enabled." : "disabled."))
                .from(participant)
                .because(reason));
        return true;
    }

    /** Sets the next numbers expected. They cannot go back over what has been loaded. */
    public void start(Participant participant, long file, long instruction, long lastInstruction) {
        long lastFile = files.instructionFiles(participant).stream()
                .filter(held -> held.area() == Area.VALID)
                .mapToLong(Sequence::number)
                .max()
                .orElse(0);
        if (file <= lastFile || instruction <= lastInstruction) {
            throw new Refusal("The next file from " + participant + " must be " + (lastFile + 1)
                    + " or above, and the next instruction " + (lastInstruction + 1) + " or above.");
        }
        sources.put(new Source(participant, sources.get(participant).enabled(), file, instruction), tx.entry());
        tx.record(Change.of(
                        Action.SOURCE_STARTED,
                        participant + " goes on from file " + file + " and instruction " + instruction + ".")
                .from(participant)
                .because(reason));
    }

    /** Carries out a whole plan under the one explanation. */
    public void carryOut(ReceivedFile file, Plan.Cause cause, Plan plan) {
        tx.record(file.change(
                        Action.FILE_RESOLVED,
                        "The problem with " + file.arrival().name() + " was put down to " + cause.blame() + ".")
                .because(reason));
        for (Plan.Step step : plan.steps()) {
            if (step instanceof Plan.MoveFile move) {
                move(move.file().id(), move.move().to());
            } else if (step instanceof Plan.SetEnabled state) {
                setEnabled(state.source(), state.enabled());
            }
        }
    }
}

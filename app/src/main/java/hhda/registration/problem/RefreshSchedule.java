package hhda.registration.problem;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Dates;
import hhda.market.Participant;
import hhda.market.SettlementDay;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * BSCP503 3.2.2: how an agent stands with the rule that a full refresh is loaded at least every 13 months.
 *
 * @param requested when a refresh was last asked for, if none has answered that yet
 * @param dueBy 13 months from the last full refresh or, with none, from the agent's first file
 */
public record RefreshSchedule(
        @Nullable Instant lastFull,
        @Nullable Instant requested,
        @Nullable LocalDate dueBy) {
    private static final int MONTHS = 13;
    /** An agent has 15 working days to deliver, and a discarded refresh must be asked for again. */
    private static final int MONTHS_OF_WARNING = 2;

    /** A refresh that we asked for, at a ledger entry. */
    public record Asked(long entry, Instant time, boolean full) {
        public LedgerChange change(Participant agent) {
            return LedgerChange.of(
                            LedgerAction.REFRESH_REQUESTED,
                            "A " + (full ? "full" : "selective") + " refresh was requested from " + agent + ".")
                    .from(agent);
        }
    }

    /** A refresh, with the ledger entry at which its file was loaded and the time when it was applied. */
    public record Applied(long loadedAt, Instant time) {}

    /**
     * Matches an agent's refreshes to our requests. Each list is oldest first.
     *
     * @param firstDelivery when the agent's first file came, or null if no refresh is owed from then
     */
    public static RefreshSchedule of(List<Asked> requests, List<Applied> refreshes, @Nullable Instant firstDelivery) {
        Deque<Asked> toCome = new ArrayDeque<>(requests);
        Deque<Asked> unanswered = new ArrayDeque<>();
        Instant lastFull = null;
        for (Applied refresh : refreshes) {
            while (!toCome.isEmpty() && toCome.getFirst().entry() < refresh.loadedAt()) {
                unanswered.add(toCome.removeFirst());
            }
            // A refresh does not say which kind it is, so it is taken to answer the latest request made before it came.
            if (unanswered.isEmpty() || unanswered.getLast().full()) {
                lastFull = refresh.time();
                unanswered.clear();
            }
            while (!unanswered.isEmpty() && !unanswered.getLast().full()) {
                unanswered.removeLast();
            }
        }
        unanswered.addAll(toCome);
        Instant requested = unanswered.isEmpty() ? null : unanswered.getLast().time();
        Instant since = lastFull == null ? firstDelivery : lastFull;
        LocalDate dueBy = since == null ? null : SettlementDay.dateAt(since).plusMonths(MONTHS);
        return new RefreshSchedule(lastFull, requested, dueBy);
    }

    public Optional<String> warning(LocalDate today) {
        if (dueBy == null || today.isBefore(dueBy.minusMonths(MONTHS_OF_WARNING))) {
            return Optional.empty();
        }
        return Optional.of(
                "A full refresh " + (today.isAfter(dueBy) ? "was due" : "is due") + " by " + Dates.show(dueBy) + ".");
    }
}

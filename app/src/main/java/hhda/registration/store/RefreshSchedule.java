package hhda.registration.store;

import hhda.exchange.ReceivedFileStore;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Dates;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.SettlementDay;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an agent stands with the rule that a full refresh is loaded at least every 13 months.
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

    public static RefreshSchedule of(SqlSession sql, Participant agent) {
        RefreshStore store = new RefreshStore(sql);
        Deque<RefreshStore.Asked> toCome = new ArrayDeque<>(store.requests(agent));
        Deque<RefreshStore.Asked> unanswered = new ArrayDeque<>();
        Instant lastFull = null;
        for (RefreshStore.Applied refresh : store.applied(agent)) {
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
        Optional<Instant> since = Optional.ofNullable(lastFull)
                .or(() -> new ReceivedFileStore(sql)
                        .instructionFiles(agent).stream()
                                .filter(file -> agent.role().equals(MarketRole.SMRA))
                                .map(file -> file.arrival().delivered())
                                .findFirst());
        return new RefreshSchedule(
                lastFull,
                requested,
                since.map(time -> SettlementDay.dateAt(time).plusMonths(MONTHS)).orElse(null));
    }

    public static void recordRequest(Transaction tx, Participant agent, boolean full, String reason) {
        new RefreshStore(tx.sql()).addRequest(agent, new RefreshStore.Asked(tx.entry(), tx.now(), full));
        tx.record(LedgerChange.of(
                        LedgerAction.REFRESH_REQUESTED,
                        "A " + (full ? "full" : "selective") + " refresh was requested from " + agent + ".")
                .from(agent)
                .because(Refusal.requireReason(reason)));
    }

    public Optional<String> warning(LocalDate today) {
        return Optional.ofNullable(dueBy)
                .filter(due -> !today.isBefore(due.minusMonths(MONTHS_OF_WARNING)))
                .map(due -> "A full refresh " + (today.isAfter(due) ? "was due" : "is due") + " by " + Dates.show(due)
                        + ".");
    }
}

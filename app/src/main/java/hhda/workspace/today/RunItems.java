package hhda.workspace.today;

import hhda.aggregation.timetable.Timetable;
import hhda.consumption.ConsumptionStore;
import hhda.exchange.outbound.SentFile;
import hhda.market.Dates;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.store.SqlSession;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Today's lines about what Settlement is owed. */
public final class RunItems {
    private static final Duration LONGEST_IN_OUTBOX = Duration.ofHours(1);

    private RunItems() {}

    /** A line for each state of the runs that have yet to be sent, and of those that are owed again. */
    public static List<TodayItem> owed(List<Timetable.Slot> slots, Instant now) {
        LocalDate today = SettlementDay.dateAt(now);
        List<TodayItem> items = new ArrayList<>();
        byState(slots, slot -> !slot.covered() && slot.isOwed(today), now)
                .forEach((state, unsent) -> items.add(unsent(state, unsent)));
        byState(slots, Timetable.Slot::isOwedAgain, now)
                .forEach((state, overtaken) -> items.add(overtaken(state, overtaken)));
        return items;
    }

    private static Map<Timetable.State, List<Timetable.Slot>> byState(
            List<Timetable.Slot> slots, Predicate<Timetable.Slot> which, Instant now) {
        return slots.stream()
                .filter(which)
                .collect(Collectors.groupingBy(slot -> slot.state(now), TreeMap::new, Collectors.toList()));
    }

    private static TodayItem unsent(Timetable.State state, List<Timetable.Slot> slots) {
        Timetable.Slot first = slots.get(0);
        boolean late = state == Timetable.State.OVERDUE;
        return new TodayItem(
                late ? TodayItem.Urgency.LATE : TodayItem.Urgency.NOW,
                TodayItem.Topic.RUNS,
                Words.count(slots.size(), "run is", "runs are") + (late ? " overdue" : " due today")
                        + (first.estimated() ? " by the estimated timetable" : "") + ", starting with " + first.scope()
                        + ".");
    }

    private static TodayItem overtaken(Timetable.State state, List<Timetable.Slot> slots) {
        Timetable.Slot first = slots.get(0);
        boolean upcoming = state == Timetable.State.UPCOMING;
        return new TodayItem(
                upcoming ? TodayItem.Urgency.SOON : TodayItem.Urgency.NOW,
                TodayItem.Topic.OVERTAKEN,
                Words.count(slots.size(), "sent run is", "sent runs are") + " overtaken and owed again, starting with "
                        + first.scope() + (upcoming ? ", due on " + Dates.show(first.sendOn()) : ", due today") + ". "
                        + first.changes().sentence(),
                Objects.requireNonNull(first.run()).number());
    }

    /** With data held but no first day, the empty timetable would look as if nothing were owed. */
    public static List<TodayItem> unstarted(SqlSession sql) {
        if (new ConsumptionStore(sql).firstDay().isEmpty()
                || new Timetable(sql).firstDay().isPresent()) {
            return List.of();
        }
        return List.of(
                new TodayItem(
                        TodayItem.Urgency.NOW,
                        TodayItem.Topic.RUNS,
                        "The timetable has not started, because no day has data for half of the energised Metering Systems. The setting timetable-from can name its first day."));
    }

    /** BSCP503 4.8.1: a file is not sent until it has been collected. The oldest comes first. */
    public static List<TodayItem> uncollected(List<SentFile> waiting, Instant now) {
        List<SentFile> left = waiting.stream()
                .filter(file -> file.extracted().plus(LONGEST_IN_OUTBOX).isBefore(now))
                .toList();
        if (left.isEmpty()) {
            return List.of();
        }
        return List.of(new TodayItem(
                TodayItem.Urgency.LATE,
                TodayItem.Topic.OUTBOX,
                Words.count(left.size(), "file has", "files have")
                        + " been in the outbox for over an hour, the oldest since "
                        + Dates.show(left.get(0).extracted()) + ". See that the gateway is collecting."));
    }
}

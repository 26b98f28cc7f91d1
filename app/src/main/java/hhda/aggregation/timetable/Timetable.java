package hhda.aggregation.timetable;

import hhda.aggregation.RunScope;
import hhda.aggregation.SentRun;
import hhda.aggregation.overtaken.FigureChange;
import hhda.aggregation.overtaken.FigureChanges;
import hhda.aggregation.run.RunExecutor;
import hhda.market.DateRange;
import hhda.market.GspGroup;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.registration.store.SpanStore;
import hhda.standing.Settings;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.archive.Archive;
import hhda.store.archive.ArchiveStore;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which runs are due when: from MDD's timetable or, where it has no date, estimated in working days. */
public final class Timetable {
    private static final LocalTime II_DUE_AT = LocalTime.of(9, 0);

    private final SqlSession sql;
    private final TimetableStore store;
    private final Settings settings;
    private final List<Archive> archives;
    private final List<SentRun> sentRuns;
    private final Optional<LocalDate> firstDay;

    public enum State {
        OVERDUE,
        DUE,
        UPCOMING,
        DONE
    }

    /**
     * One run that Settlement expects.
     *
     * @param sendOn the day on which it falls due, which is before the deadline only where that is at 09:00
     * @param sent the runs of its day and code, in the order that they went
     * @param covered whether those runs cover every GSP Group between them
     * @param changes what has overtaken their figures; it is looked for only until the deadline
     */
    public record Slot(
            LocalDate day,
            SettlementCode code,
            LocalDate deadline,
            boolean estimated,
            LocalDate sendOn,
            List<SentRun> sent,
            boolean covered,
            FigureChanges changes) {
        /** The latest run, once every GSP Group has been sent. */
        public @Nullable SentRun run() {
            return covered ? sent.get(sent.size() - 1) : null;
        }

        /** The last moment that is in time. */
        public Instant dueBy() {
            if (code == SettlementCode.II && !estimated) {
                return deadline.atTime(II_DUE_AT).atZone(SettlementDay.ZONE).toInstant();
            }
            return SettlementDay.midnight(deadline.plusDays(1)).minusMillis(1);
        }

        public boolean hasPassed(Instant now) {
            return now.isAfter(dueBy());
        }

        public boolean isOwedAgain() {
            return !changes.isEmpty();
        }

        public boolean isDone() {
            return covered && !isOwedAgain();
        }

        public State state(Instant now) {
            if (isDone()) {
                return State.DONE;
            }
            if (hasPassed(now)) {
                return State.OVERDUE;
            }
            return isOwed(SettlementDay.dateAt(now)) ? State.DUE : State.UPCOMING;
        }

        /** Whether it has to be sent, or sent again, by the end of a day. */
        public boolean isOwed(LocalDate today) {
            return !isDone() && !sendOn.isAfter(today);
        }

        public RunScope scope() {
            return RunScope.whole(day, code);
        }

        /** The runs whose figures can still stand: the last of every GSP Group, and those since. */
        public List<SentRun> standingRuns() {
            int from = sent.size() - 1;
            while (from > 0 && !sent.get(from).isOfEveryGroup()) {
                from--;
            }
            return sent.subList(Math.max(from, 0), sent.size());
        }

        /** The last run that sent a GSP Group, whose figures for it stand. */
        public Optional<SentRun> lastRunOf(GspGroup gspGroup) {
            return sent.stream().filter(run -> run.covers(gspGroup)).reduce((earlier, later) -> later);
        }

        /** Takes, from the changes to each run, those in the GSP Groups that no later run has sent again. */
        public Slot withChanges(Map<Long, FigureChanges> changesByRun) {
            List<FigureChange> standing = new ArrayList<>();
            for (SentRun run : standingRuns()) {
                for (FigureChange change : changesByRun
                        .getOrDefault(run.number(), FigureChanges.NONE)
                        .all()) {
                    if (lastRunOf(change.gspGroup()).equals(Optional.of(run))) {
                        standing.add(change);
                    }
                }
            }
            return new Slot(day, code, deadline, estimated, sendOn, sent, covered, new FigureChanges(standing));
        }
    }

    public Timetable(SqlSession sql) {
        this.sql = sql;
        this.store = new TimetableStore(sql);
        this.settings = Settings.read(sql, Ledger.NOW);
        this.archives = new ArchiveStore(sql).out();
        this.sentRuns = store.sentRuns();
        this.firstDay = TimetableStart.find(sql, settings, sentRuns, archives);
    }

    /** Every slot, by deadline, for the days of our appointments from the first day, and at most 28 months back. */
    public static List<Slot> slots(SqlSession sql, LocalDate today) {
        Timetable timetable = new Timetable(sql);
        LocalDate earliest = today.minusMonths(RunExecutor.MONTHS_BACK);
        return timetable.slotsOf(timetable.ourDays(new DateRange(earliest, today.minusDays(1))), today);
    }

    public Optional<LocalDate> firstDay() {
        return firstDay;
    }

    /** The RF slots of a range, however old: for the days of the timetable, and for any other day that we sent a run of. */
    public List<Slot> finalSlots(DateRange range, LocalDate today) {
        LocalDate last = range.to().isAfter(today) ? today : range.to();
        NavigableSet<LocalDate> days = new TreeSet<>();
        if (!last.isBefore(range.from())) {
            days.addAll(ourDays(new DateRange(range.from(), last)));
        }
        sentRuns.stream().map(SentRun::day).filter(range::contains).forEach(days::add);
        return slotsOf(List.copyOf(days), today).stream()
                .filter(slot -> slot.code() == SettlementCode.RF)
                .toList();
    }

    private List<LocalDate> ourDays(DateRange range) {
        if (firstDay.isEmpty() || firstDay.get().isAfter(range.to())) {
            return List.of();
        }
        List<DateRange> appointed = new SpanStore(sql).appointedDays();
        LocalDate from = Collections.max(List.of(firstDay.get(), range.from()));
        return from.datesUntil(range.to().plusDays(1))
                .filter(day -> appointed.stream().anyMatch(days -> days.contains(day)))
                .toList();
    }

    private List<Slot> slotsOf(List<LocalDate> days, LocalDate today) {
        if (days.isEmpty()) {
            return List.of();
        }
        DeadlineTable deadlines = new DeadlineTable(sql, days.get(0));
        Map<LocalDate, Map<SettlementCode, List<SentRun>>> sentByDay = new HashMap<>();
        for (SentRun run : sentRuns) {
            sentByDay
                    .computeIfAbsent(run.day(), day -> new EnumMap<>(SettlementCode.class))
                    .computeIfAbsent(run.code(), code -> new ArrayList<>())
                    .add(run);
        }
        LocalDate owedFrom = settings.runsOwedFrom();
        List<Slot> slots = new ArrayList<>();
        for (LocalDate day : days) {
            if (archives.stream().anyMatch(archive -> archive.days().contains(day))) {
                continue;
            }
            deadlines.of(day).forEach((code, deadline) -> {
                List<SentRun> sent = sentByDay.getOrDefault(day, Map.of()).getOrDefault(code, List.of());
                // Once the deadline has passed, a GSP Group that came to us after the runs waits for the next code.
                boolean covered =
                        coveredAsSent(sent) && (deadline.day().isBefore(today) || coverEveryGroup(sent, Ledger.NOW));
                if (covered || !deadline.day().isBefore(owedFrom)) {
                    slots.add(new Slot(
                            day,
                            code,
                            deadline.day(),
                            deadline.estimated(),
                            deadlines.dayToSend(code, deadline),
                            sent,
                            covered,
                            FigureChanges.NONE));
                }
            });
        }
        slots.sort(Comparator.comparing(Slot::deadline));
        return List.copyOf(slots);
    }

    /** Whether runs of one day covered every GSP Group that we had when the last of them was done. */
    public boolean coveredAsSent(List<SentRun> runs) {
        return !runs.isEmpty()
                && coverEveryGroup(runs, runs.get(runs.size() - 1).basis().knownAt());
    }

    private boolean coverEveryGroup(List<SentRun> runs, long knownAt) {
        for (SentRun run : runs) {
            if (run.isOfEveryGroup()) {
                return true;
            }
        }
        return store.gspGroupsOn(runs.get(0).day(), knownAt).stream()
                .allMatch(group -> runs.stream().anyMatch(run -> run.covers(group)));
    }
}

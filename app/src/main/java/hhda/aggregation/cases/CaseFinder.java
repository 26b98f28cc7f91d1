package hhda.aggregation.cases;

import hhda.market.DateRange;
import hhda.market.Progress;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.archive.ArchiveStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the cases as they now stand, and remembers its work so that the next answer is quick. */
public final class CaseFinder {
    private final Database database;
    private final CaseIndexFile indexFile;
    private @Nullable CaseIndex index;
    private @Nullable Answer last;

    private record Answer(long entry, LocalDate today, List<ExceptionCase> cases) {}

    public CaseFinder(Database database, CaseIndexFile indexFile) {
        this.database = database;
        this.indexFile = indexFile;
    }

    /** Every case, the most pressing first. An archived day cannot be checked, and so is in none. */
    public synchronized List<ExceptionCase> all(Supplier<CaseDeadlines> deadlines, LocalDate today, Progress progress) {
        return database.read(sql -> {
            Ledger.Head head = new Ledger(sql).head();
            if (last == null || last.entry() != head.entry() || !last.today().equals(today)) {
                SortedMap<LocalDate, RunDayStore.RunDay> runDays = new RunDayStore(sql).days();
                new ArchiveStore(sql).out().forEach(archive -> runDays.keySet().removeIf(archive.days()::contains));
                CaseIndex current = updatedIndex(sql, head, runDays, progress);
                last = new Answer(head.entry(), today, assemble(sql, current, runDays, deadlines.get(), today));
            }
            return last.cases();
        });
    }

    private CaseIndex updatedIndex(
            SqlSession sql, Ledger.Head head, SortedMap<LocalDate, RunDayStore.RunDay> runDays, Progress progress) {
        CaseIndex current = index == null ? indexFile.read(new Ledger(sql)) : index;
        index = current;
        CaseIndexUpdate update = new CaseIndexUpdate(sql, current, head.entry());
        try {
            update.run(runDays, progress);
        } finally {
            if (update.hasChanged()) {
                indexFile.write(current, head);
            }
        }
        return current;
    }

    private static List<ExceptionCase> assemble(
            SqlSession sql,
            CaseIndex index,
            Map<LocalDate, RunDayStore.RunDay> runDays,
            CaseDeadlines deadlines,
            LocalDate today) {
        CaseStore store = new CaseStore(sql);
        Map<CaseKey, CaseHandling> handling = store.handling();
        Map<CaseKey, List<CaseDay>> present = new HashMap<>();
        index.days
                .values()
                .forEach(result -> result.cases()
                        .forEach(day -> present.computeIfAbsent(day.key(), first -> new ArrayList<>())
                                .add(day)));
        List<ExceptionCase> cases = new ArrayList<>();
        present.forEach((key, days) -> cases.add(
                withDays(key, days, handling.getOrDefault(key, CaseHandling.NONE), runDays, deadlines, today)));
        Map<CaseKey, CaseIndex.Finding> past = new HashMap<>(store.handled());
        past.putAll(index.found);
        past.keySet().removeAll(present.keySet());
        past.forEach((key, finding) -> cases.add(new ExceptionCase(
                key,
                ExceptionCase.State.CLOSED,
                List.of(),
                finding.days(),
                finding.parties(),
                0,
                0,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                handling.getOrDefault(key, CaseHandling.NONE))));
        cases.sort(ExceptionCase.MOST_PRESSING_FIRST);
        return List.copyOf(cases);
    }

    private static ExceptionCase withDays(
            CaseKey key,
            List<CaseDay> all,
            CaseHandling handling,
            Map<LocalDate, RunDayStore.RunDay> runDays,
            CaseDeadlines deadlines,
            LocalDate today) {
        List<CaseDay> open = handling.closedDays().isEmpty()
                ? all
                : all.stream().filter(each -> !handling.hasClosed(each.day())).toList();
        List<CaseDay> days = open.isEmpty() ? all : open;
        CaseDay latest = days.get(days.size() - 1);
        long wh = 0;
        int dayCount = 0;
        for (int i = 0; i < days.size(); i++) {
            wh += days.get(i).wh();
            if (i == 0 || !days.get(i).day().equals(days.get(i - 1).day())) {
                dayCount++;
            }
        }
        Optional<LocalDate> since =
                Optional.ofNullable(runDays.get(days.get(0).day())).map(RunDayStore.RunDay::firstRunOn);
        return new ExceptionCase(
                key,
                stateOf(open, handling, today),
                days,
                new DateRange(days.get(0).day(), latest.day()),
                latest.parties(),
                dayCount,
                wh,
                since,
                deadlines.next(open),
                deadlines.last(open),
                handling);
    }

    private static ExceptionCase.State stateOf(List<CaseDay> open, CaseHandling handling, LocalDate today) {
        if (open.isEmpty()) {
            return ExceptionCase.State.CLOSED;
        }
        return handling.waiting().filter(wait -> !wait.until().isBefore(today)).isPresent()
                ? ExceptionCase.State.WAITING
                : ExceptionCase.State.OPEN;
    }
}

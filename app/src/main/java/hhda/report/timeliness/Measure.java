package hhda.report.timeliness;

import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.aggregation.run.Timetable;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.registration.instruction.Tracked;
import hhda.report.Books;
import hhda.report.table.Coded;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One of the time limits that we are held to, and a way to find every duty under it. */
record Measure(Coded name, String limit, Duties duties) {
    static final List<Measure> ALL = List.of(
            inDays(
                    "files-validated",
                    "Instruction files validated",
                    2,
                    "receipt",
                    TimingStore.instructionFilesProcessed()),
            inDays(
                    "file-problems-reported",
                    "File problems reported",
                    2,
                    "failure",
                    TimingStore.fileProblemsReported()),
            inDays("instructions-applied", "Instructions processed", 2, "receipt", TimingStore.instructionsProcessed()),
            inDays(
                    "problems-reported",
                    "Instruction problems reported",
                    Tracked.DAYS_TO_REPORT,
                    "failure",
                    TimingStore.problemsReported()),
            inDays("requests-answered", "Requests answered", 1, "receipt", TimingStore.filesAnswered("D0297", "D0354")),
            new Measure(
                    new Coded("mdd-acknowledged", "MDD acknowledged"),
                    "4 working hours from receipt",
                    timed(
                            TimingStore.filesAnswered("D0269", "D0270", "D0299"),
                            (deadlines, start) -> deadlines.afterHours(start, 4))),
            new Measure(new Coded("runs", "Runs sent"), "The timetable", Measure::runs));

    @FunctionalInterface
    interface Duties {
        void forEach(Books books, Deadlines deadlines, Consumer<Duty> action);
    }

    private static Measure inDays(String key, String title, int days, String since, TimingStore.Timings timings) {
        return new Measure(
                new Coded(key, title),
                Words.count(days, "working day") + " from " + since,
                timed(timings, (deadlines, start) -> deadlines.afterDays(start, days)));
    }

    private static Duties timed(TimingStore.Timings timings, BiFunction<Deadlines, Instant, Instant> limit) {
        return (books, deadlines, action) -> timings.forEach(
                books.database(),
                timing -> action.accept(
                        new Duty(timing.subject(), limit.apply(deadlines, timing.start()), timing.done())));
    }

    /** A slot is met by its first run, so that running it again later does not make it late. */
    private static void runs(Books books, Deadlines deadlines, Consumer<Duty> action) {
        Map<Long, Instant> released = books.database().read(TimingStore::releases);
        Map<RunOrder, Instant> first = books.sentRuns().stream()
                .collect(Collectors.toMap(
                        Run::order,
                        run -> released.getOrDefault(run.number(), run.started()),
                        (one, other) -> one.isBefore(other) ? one : other));
        for (Timetable.Slot slot :
                books.database().read(sql -> Timetable.slots(sql, SettlementDay.dateAt(books.now())))) {
            action.accept(new Duty(
                    slot.order() + (slot.estimated() ? " (estimated deadline)" : ""),
                    Deadlines.endOf(slot.deadline()),
                    first.get(slot.order())));
        }
    }
}

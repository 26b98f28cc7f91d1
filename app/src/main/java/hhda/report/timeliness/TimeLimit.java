package hhda.report.timeliness;

import hhda.market.Words;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.report.ReportSources;
import hhda.report.table.KeyedLabel;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** BSCP503 4.8.5 and 4.9: one of the time limits that we are held to, and a way to find every task under it. */
record TimeLimit(KeyedLabel name, String limit, TaskFinder tasks) {
    static final List<TimeLimit> ALL = List.of(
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
                    InstructionWithStatus.DAYS_TO_REPORT,
                    "failure",
                    TimingStore.problemsReported()),
            inDays("requests-answered", "Requests answered", 1, "receipt", TimingStore.filesAnswered("D0297", "D0354")),
            new TimeLimit(
                    new KeyedLabel("mdd-acknowledged", "MDD acknowledged"),
                    "4 working hours from receipt",
                    timed(
                            TimingStore.filesAnswered("D0269", "D0270", "D0299"),
                            (deadlines, start) -> deadlines.afterHours(start, 4))),
            new TimeLimit(new KeyedLabel("runs", "Runs sent"), "The timetable", RunTimeLimit::forEach));

    @FunctionalInterface
    interface TaskFinder {
        void forEach(ReportSources sources, DeadlineCalculator deadlines, Consumer<TimedTask> action);
    }

    private static TimeLimit inDays(String key, String title, int days, String since, TimingStore.Timings timings) {
        return new TimeLimit(
                new KeyedLabel(key, title),
                Words.count(days, "working day") + " from " + since,
                timed(timings, (deadlines, start) -> deadlines.afterDays(start, days)));
    }

    private static TaskFinder timed(
            TimingStore.Timings timings, BiFunction<DeadlineCalculator, Instant, Instant> limit) {
        return (sources, deadlines, action) -> timings.forEach(
                sources.database(),
                timing -> action.accept(
                        new TimedTask(timing.subject(), limit.apply(deadlines, timing.start()), timing.done())));
    }
}

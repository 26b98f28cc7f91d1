package hhda.aggregation.run;

import hhda.aggregation.RunBasis;
import hhda.aggregation.RunCounts;
import hhda.aggregation.RunScope;
import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.exchange.UnresolvedFileStore;
import hhda.market.LossClassId;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.registration.instruction.InstructionState;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.standing.StandingData;
import hhda.store.Database;
import hhda.store.Ledger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run would find if it were done now. It only ever warns: Settlement must get a file whatever the state of the data. */
public record RunPreview(RunCounts counts, List<String> cautions) {
    private static final int NAMED = 3;

    public static RunPreview of(Database database, RunScope scope, LocalDate today, Progress progress) {
        long knownAt = database.read(sql -> {
            scope.check(StandingData.read(sql, Ledger.NOW));
            return new Ledger(sql).head().entry();
        });
        RunComputation computed = RunComputation.of(database, scope, RunBasis.latestAt(knownAt), progress);
        RunCounts counts = computed.accumulator().counts();
        Map<FileArea, Long> files = database.read(UnresolvedFileStore::files).stream()
                .collect(Collectors.groupingBy(ReceivedFile::area, Collectors.counting()));
        List<String> classes = computed.accumulator().withoutFactors().stream()
                .map(LossClassId::toString)
                .toList();
        List<String> cautions = new ArrayList<>();
        add(cautions, counts.defaulted(), "Metering System would be defaulted", "Metering Systems would be defaulted");
        add(cautions, counts.excluded(), "Metering System would be excluded", "Metering Systems would be excluded");
        if (!classes.isEmpty()) {
            cautions.add("no loss factors are held for "
                    + Words.list(
                            classes.size() <= NAMED
                                    ? classes
                                    : Stream.concat(
                                                    classes.stream().limit(NAMED - 1),
                                                    Stream.of(Words.count(classes.size() - NAMED + 1L, "other class")))
                                            .toList()));
        }
        add(cautions, files.getOrDefault(FileArea.RECEIPT, 0L), "file is unprocessed", "files are unprocessed");
        add(cautions, files.getOrDefault(FileArea.ERROR, 0L), "file is in error", "files are in error");
        add(
                cautions,
                InstructionStore.list(database, InstructionFilter.ALL.in(InstructionState.UNPROCESSED))
                        .count(),
                "instruction is unprocessed",
                "instructions are unprocessed");
        add(
                cautions,
                InstructionStore.list(database, InstructionFilter.PROBLEMS).count(),
                "instruction has failed",
                "instructions have failed");
        if (counts.appointed() == 0) {
            cautions.add("we are appointed to nothing on this day");
        }
        if (scope.day().date().isAfter(today)) {
            cautions.add("the day is in the future");
        }
        if (scope.day().date().isBefore(today.minusMonths(RunExecutor.MONTHS_BACK))) {
            cautions.add("the day is more than " + RunExecutor.MONTHS_BACK + " months back");
        }
        return new RunPreview(counts, cautions);
    }

    private static void add(List<String> cautions, long count, String one, String many) {
        if (count > 0) {
            cautions.add(Words.count(count, one, many));
        }
    }

    public String sentence() {
        return cautions.isEmpty()
                ? "Ready: " + Words.count(counts.appointed(), "Metering System") + ", and nothing is missing."
                : "Before you run: " + String.join("; ", cautions) + ".";
    }
}

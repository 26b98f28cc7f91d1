package hhda.aggregation.run;

import hhda.aggregation.Account;
import hhda.aggregation.Basis;
import hhda.aggregation.RunOrder;
import hhda.exchange.Area;
import hhda.exchange.ReceivedFile;
import hhda.exchange.Unresolved;
import hhda.market.LossClassId;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.registration.instruction.InstructionState;
import hhda.registration.store.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.standing.Standing;
import hhda.store.Database;
import hhda.store.Ledger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run would find if it were done now. It only ever warns: Settlement must get a file whatever the state of the data. */
public record Preview(Account account, List<String> cautions) {
    private static final int NAMED = 3;

    public static Preview of(Database database, RunOrder order, LocalDate today, Progress progress) {
        long knownAt = database.read(sql -> {
            order.check(Standing.read(sql, Ledger.NOW));
            return new Ledger(sql).head().entry();
        });
        Computation computed = Computation.of(database, order, Basis.latestAt(knownAt), progress);
        Account account = computed.tally().account();
        Map<Area, Long> files = database.read(Unresolved::files).stream()
                .collect(Collectors.groupingBy(ReceivedFile::area, Collectors.counting()));
        List<String> classes = computed.tally().withoutFactors().stream()
                .map(LossClassId::toString)
                .toList();
        List<String> cautions = new ArrayList<>();
        add(cautions, account.defaulted(), "Metering System would be defaulted", "Metering Systems would be defaulted");
        add(cautions, account.excluded(), "Metering System would be excluded", "Metering Systems would be excluded");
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
        add(cautions, files.getOrDefault(Area.RECEIPT, 0L), "file is unprocessed", "files are unprocessed");
        add(cautions, files.getOrDefault(Area.ERROR, 0L), "file is in error", "files are in error");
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
        if (account.appointed() == 0) {
            cautions.add("we are appointed to nothing on this day");
        }
        if (order.day().date().isAfter(today)) {
            cautions.add("the day is in the future");
        }
        if (order.day().date().isBefore(today.minusMonths(Runner.MONTHS_BACK))) {
            cautions.add("the day is more than " + Runner.MONTHS_BACK + " months back");
        }
        return new Preview(account, cautions);
    }

    private static void add(List<String> cautions, long count, String one, String many) {
        if (count > 0) {
            cautions.add(Words.count(count, one, many));
        }
    }

    public String sentence() {
        return cautions.isEmpty()
                ? "Ready: " + Words.count(account.appointed(), "Metering System") + ", and nothing is missing."
                : "Before you run: " + String.join("; ", cautions) + ".";
    }
}

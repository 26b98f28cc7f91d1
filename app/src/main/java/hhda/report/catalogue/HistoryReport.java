package hhda.report.catalogue;

import hhda.market.Mpan;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.store.Chronicle;
import hhda.report.Books;
import hhda.report.Criteria;
import hhda.report.Criterion;
import hhda.report.Report;
import hhda.report.table.Coded;
import hhda.report.table.Column;
import hhda.report.table.FileName;
import hhda.report.table.Tabulation;
import hhda.store.Ledger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One Metering System's story: each instruction about it, and each relationship that was added or removed. */
final class HistoryReport {
    static final Report REPORT = new Report(
            "history",
            "Metering System history",
            "Each instruction about one Metering System, and every relationship that it added or removed.",
            List.of(Criterion.MPAN.needed()),
            HistoryReport::make);

    private static final List<Column<Step>> COLUMNS = List.of(
            Column.number("entry", "Entry", Step::entry),
            Column.of(
                    "time",
                    "Time",
                    step -> step.cause().map(cause -> cause.turn().time()).orElse(null)),
            Column.of("event", "Event", Step::event),
            Column.of("subject", "What", Step::subject),
            fact("value", "Value", Relationship::value),
            fact("from", "From", Relationship::from),
            fact("to", "To", Relationship::to),
            fact("registration", "Registration", Relationship::registration),
            Column.of(
                    "source",
                    "Source",
                    step -> step.instruction().map(Instruction::source).orElse(null)),
            Column.number(
                    "instruction",
                    "Instruction",
                    step -> step.instruction().map(Instruction::number).orElse(null)),
            Column.of(
                    "significantDate",
                    "Significant Date",
                    step -> step.instruction().map(Instruction::significantDate).orElse(null)),
            Column.of(
                    "file",
                    "File",
                    step -> step.cause()
                            .map(cause -> new FileName(
                                    cause.event().instruction().file(),
                                    cause.event().fileName()))
                            .orElse(null)));

    private record Cause(Chronicle.Event event, Chronicle.Turn turn) {}

    private record Step(
            long entry, Coded event, Coded subject, Optional<Relationship> relationship, Optional<Cause> cause) {
        Optional<Instruction> instruction() {
            return cause.map(each -> each.event().instruction());
        }
    }

    private HistoryReport() {}

    private static Column<Step> fact(String key, String title, Column.Getter<Relationship> part) {
        return Column.of(key, title, step -> step.relationship().map(part::get).orElse(null));
    }

    private static Tabulation make(Books books, Criteria asked) {
        Mpan mpan = Mpan.parse(asked.required(Criterion.MPAN));
        Chronicle chronicle = books.database().read(sql -> Chronicle.read(sql, mpan));
        if (chronicle.facts().isEmpty() && chronicle.events().isEmpty()) {
            throw new Refusal("No instruction has ever named " + mpan + ".");
        }
        List<Cause> causes = chronicle.events().stream()
                .flatMap(event -> event.turns().stream().map(turn -> new Cause(event, turn)))
                .toList();
        List<Chronicle.Fact> facts = chronicle.facts().stream()
                .sorted(Comparator.comparing(
                                (Chronicle.Fact fact) -> fact.relationship().type())
                        .thenComparing(fact -> fact.relationship().from()))
                .toList();
        List<Step> steps =
                new ArrayList<>(causes.stream().map(HistoryReport::turn).toList());
        facts.stream()
                .filter(fact -> fact.retired() != Ledger.NOW)
                .forEach(fact -> steps.add(change("removed", fact.retired(), fact.relationship(), causes)));
        facts.forEach(fact -> steps.add(change("added", fact.added(), fact.relationship(), causes)));
        // The sort is stable, so within an entry the instruction comes first, then what went, then what came.
        steps.sort(Comparator.comparingLong(Step::entry));
        return Tabulation.of(COLUMNS, steps);
    }

    private static Step turn(Cause cause) {
        Instruction instruction = cause.event().instruction();
        String state = cause.turn().state() == InstructionState.UNPROCESSED
                ? "received"
                : Words.key(cause.turn().state());
        return new Step(
                cause.turn().entry(),
                new Coded(state, "Instruction " + state),
                new Coded(instruction.typeCode(), instruction.typeTitle()),
                Optional.empty(),
                Optional.of(cause));
    }

    private static Step change(String what, long entry, Relationship relationship, List<Cause> causes) {
        return new Step(
                entry,
                new Coded(what, Words.capitalise(what)),
                new Coded(
                        relationship.type().name(),
                        Words.capitalise(relationship.type().title())),
                Optional.of(relationship),
                causes.stream().filter(cause -> cause.turn().entry() == entry).findFirst());
    }
}

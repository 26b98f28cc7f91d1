package hhda.report.catalogue;

import hhda.market.Mpan;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.registration.store.SystemAuditTrailStore;
import hhda.report.FilterValues;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportSources;
import hhda.report.table.KeyedLabel;
import hhda.report.table.ReceivedFileName;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportTable;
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
            List.of(ReportFilter.MPAN.needed()),
            HistoryReport::make);

    private static final List<ReportColumn<Step>> COLUMNS = List.of(
            ReportColumn.number("entry", "Entry", Step::entry),
            ReportColumn.of(
                    "time",
                    "Time",
                    step -> step.cause().map(cause -> cause.turn().time()).orElse(null)),
            ReportColumn.of("event", "Event", Step::event),
            ReportColumn.of("subject", "What", Step::subject),
            fact("value", "Value", Relationship::value),
            fact("from", "From", Relationship::from),
            fact("to", "To", Relationship::to),
            fact("registration", "Registration", Relationship::registration),
            ReportColumn.of(
                    "source",
                    "Source",
                    step -> step.instruction().map(Instruction::source).orElse(null)),
            ReportColumn.number(
                    "instruction",
                    "Instruction",
                    step -> step.instruction().map(Instruction::number).orElse(null)),
            ReportColumn.of(
                    "significantDate",
                    "Significant Date",
                    step -> step.instruction().map(Instruction::significantDate).orElse(null)),
            ReportColumn.of(
                    "file",
                    "File",
                    step -> step.cause()
                            .map(cause -> new ReceivedFileName(
                                    cause.event().instruction().file(),
                                    cause.event().fileName()))
                            .orElse(null)));

    private record Cause(SystemAuditTrail.Event event, SystemAuditTrail.Turn turn) {}

    private record Step(
            long entry,
            KeyedLabel event,
            KeyedLabel subject,
            Optional<Relationship> relationship,
            Optional<Cause> cause) {
        Optional<Instruction> instruction() {
            return cause.map(each -> each.event().instruction());
        }
    }

    private HistoryReport() {}

    private static ReportColumn<Step> fact(String key, String title, ReportColumn.Getter<Relationship> part) {
        return ReportColumn.of(
                key, title, step -> step.relationship().map(part::get).orElse(null));
    }

    private static ReportTable make(ReportSources sources, FilterValues asked) {
        Mpan mpan = Mpan.parse(asked.required(ReportFilter.MPAN));
        SystemAuditTrail auditTrail = sources.database().read(sql -> new SystemAuditTrailStore(sql).read(mpan));
        if (auditTrail.facts().isEmpty() && auditTrail.events().isEmpty()) {
            throw new Refusal("No instruction has ever named " + mpan + ".");
        }
        List<Cause> causes = auditTrail.events().stream()
                .flatMap(event -> event.turns().stream().map(turn -> new Cause(event, turn)))
                .toList();
        List<SystemAuditTrail.Fact> facts = auditTrail.facts().stream()
                .sorted(Comparator.comparing((SystemAuditTrail.Fact fact) ->
                                fact.relationship().type())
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
        return ReportTable.of(COLUMNS, steps);
    }

    private static Step turn(Cause cause) {
        Instruction instruction = cause.event().instruction();
        String state = cause.turn().state() == InstructionState.UNPROCESSED
                ? "received"
                : Words.key(cause.turn().state());
        return new Step(
                cause.turn().entry(),
                new KeyedLabel(state, "Instruction " + state),
                new KeyedLabel(instruction.typeCode(), instruction.typeTitle()),
                Optional.empty(),
                Optional.of(cause));
    }

    private static Step change(String what, long entry, Relationship relationship, List<Cause> causes) {
        return new Step(
                entry,
                new KeyedLabel(what, Words.capitalise(what)),
                new KeyedLabel(
                        relationship.type().name(),
                        Words.capitalise(relationship.type().title())),
                Optional.of(relationship),
                causes.stream().filter(cause -> cause.turn().entry() == entry).findFirst());
    }
}

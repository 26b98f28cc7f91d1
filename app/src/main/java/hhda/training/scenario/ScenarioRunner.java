package hhda.training.scenario;

import hhda.market.Participant;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.Viewer;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionRemark;
import hhda.store.Ledger;
import hhda.training.service.CollatedInstruction;
import hhda.training.service.SenderKind;
import hhda.training.service.TrainingFlowWriter;
import hhda.workspace.InstructionService;
import hhda.workspace.SourceService;
import hhda.workspace.Workspace;
import hhda.workspace.host.UserAndClock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays an example: the simulator writes each aggregator's flow, and a scratch workspace of that aggregator's takes it in. */
public record ScenarioRunner(Scenario scenario, ScenarioScript.Variant variant, WhatIf whatIf, UserAndClock host) {
    /** Every option of every example, as printed. */
    public static List<ScenarioResult> playAll(UserAndClock host) {
        return MarketScenarios.allScenarios().stream()
                .flatMap(scenario -> scenario.script().options().stream()
                        .map(variant -> new ScenarioRunner(scenario, variant, WhatIf.none(scenario), host).play()))
                .toList();
    }

    public ScenarioResult play() {
        return new ScenarioResult(
                scenario,
                variant,
                whatIf,
                Stream.concat(scenario.aggregators().stream(), whatIf.after().aggregators().stream())
                        .distinct()
                        .sorted()
                        .map(this::deliver)
                        .toList());
    }

    private ScenarioResult.Recipient deliver(String aggregator) {
        List<CollatedInstruction> derived =
                CollatedInstruction.derive(scenario.before(), whatIf.after(), aggregator, variant.closing());
        List<TrainingFlowWriter.Letter> letters = derived.stream()
                .map(each -> new TrainingFlowWriter.Letter(scenario.mpan(), lessRemoved(each.content(), aggregator)))
                .toList();
        Participant sender = scenario.sender();
        try (ScratchWorkspace scratch = ScratchWorkspace.create(scenario.course(), aggregator, host)) {
            Workspace workspace = scratch.workspace();
            scenario.given(aggregator).forEach(text -> scratch.load("before.txt", text));
            RelationshipHistory held = view(workspace);
            SourceService.State source = workspace.sources().get(sender);
            int first = Math.toIntExact(source.nextInstruction());
            String file = "";
            if (!letters.isEmpty()) {
                file = new TrainingFlowWriter(
                                scenario.market(),
                                sender,
                                aggregator,
                                written(letters.get(0).content()))
                        .instructions(Math.toIntExact(source.sequence().nextExpected()), first, letters);
                scratch.load("change.txt", file);
            }
            List<ScenarioResult.Decided> decided = IntStream.range(0, derived.size())
                    .mapToObj(i -> decided(
                            workspace.problems(),
                            workspace.problems().get(sender, (long) first + i),
                            derived.get(i),
                            letters.get(i).content()))
                    .toList();
            RelationshipHistory result = view(workspace);
            RelationshipHistory expected = whatIf.isNone()
                    ? scenario.expected(aggregator)
                    : whatIf.after().relevantTo(aggregator);
            return new ScenarioResult.Recipient(
                    aggregator,
                    held,
                    decided,
                    file,
                    result,
                    expected,
                    whatIf.isNone() ? result.equals(expected) : whatIf.after().isHeldBy(aggregator, result),
                    scenario.printed(variant, aggregator).orElse("").equals(file));
        }
    }

    /** A collector writes after its latest reading, which may be long after the Significant Date. */
    private LocalDate written(InstructionContent content) {
        return Stream.of(scenario.before(), whatIf.after())
                .flatMap(register -> register.relationships().stream())
                .filter(each -> each.type().isConsumption())
                .map(Relationship::from)
                .max(LocalDate::compareTo)
                .orElse(content.significantDate());
    }

    /** What the aggregator holds on the sender's word. */
    private RelationshipHistory view(Workspace workspace) {
        return scenario.senderKind() == SenderKind.SERVICE
                ? workspace.portfolio().history(scenario.mpan(), Ledger.NOW)
                : workspace
                        .portfolio()
                        .chronicle(scenario.mpan())
                        .at(Ledger.NOW, new Viewer.Collector(scenario.sender().id()));
    }

    private InstructionContent lessRemoved(InstructionContent content, String aggregator) {
        return new InstructionContent(
                content.type(),
                content.significantDate(),
                content.relationships().stream()
                        .filter(each -> !whatIf.removed().contains(new WhatIf.Line(aggregator, each)))
                        .toList());
    }

    private static ScenarioResult.Decided decided(
            InstructionService desk,
            InstructionWithStatus tracked,
            CollatedInstruction collated,
            InstructionContent sent) {
        long id = tracked.instruction().id();
        return new ScenarioResult.Decided(
                collated,
                sent,
                tracked.status().state(),
                desk.reasons(id).all(),
                desk.remarks(id).all().stream().map(InstructionRemark::text).toList());
    }
}

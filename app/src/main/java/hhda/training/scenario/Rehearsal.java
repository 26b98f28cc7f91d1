package hhda.training.scenario;

import hhda.market.Participant;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.Content;
import hhda.registration.instruction.Tracked;
import hhda.registration.store.InstructionStore;
import hhda.store.Ledger;
import hhda.training.service.Collated;
import hhda.training.service.Keeper;
import hhda.training.service.Post;
import hhda.workspace.ProblemDesk;
import hhda.workspace.SourceDesk;
import hhda.workspace.Workspace;
import hhda.workspace.host.Host;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays an example: the simulator writes each aggregator's flow, and a scratch workspace of that aggregator's takes it in. */
public record Rehearsal(Scenario scenario, Script.Variant variant, WhatIf whatIf, Host host) {
    /** Every option of every example, as printed. */
    public static List<Played> playAll(Host host) {
        return Course.allScenarios().stream()
                .flatMap(scenario -> scenario.script().options().stream()
                        .map(variant -> new Rehearsal(scenario, variant, WhatIf.none(scenario), host).play()))
                .toList();
    }

    public Played play() {
        return new Played(
                scenario,
                variant,
                whatIf,
                Stream.concat(scenario.aggregators().stream(), whatIf.after().aggregators().stream())
                        .distinct()
                        .sorted()
                        .map(this::deliver)
                        .toList());
    }

    private Played.Recipient deliver(String aggregator) {
        List<Collated> derived = Collated.derive(scenario.before(), whatIf.after(), aggregator, variant.closing());
        List<Post.Letter> letters = derived.stream()
                .map(each -> new Post.Letter(scenario.mpan(), lessRemoved(each.content(), aggregator)))
                .toList();
        Participant sender = scenario.sender();
        try (Scratch scratch = Scratch.create(scenario.course(), aggregator, host)) {
            Workspace workspace = scratch.workspace();
            scenario.given(aggregator).forEach(text -> scratch.load("before.txt", text));
            History held = view(workspace);
            SourceDesk.State source = workspace.sources().get(sender);
            int first = Math.toIntExact(source.nextInstruction());
            String file = "";
            if (!letters.isEmpty()) {
                file = new Post(
                                scenario.market(),
                                sender,
                                aggregator,
                                written(letters.get(0).content()))
                        .instructions(Math.toIntExact(source.sequence().nextExpected()), first, letters);
                scratch.load("change.txt", file);
            }
            List<Played.Decided> decided = IntStream.range(0, derived.size())
                    .mapToObj(i -> decided(
                            workspace.problems(),
                            workspace.problems().get(sender, (long) first + i),
                            derived.get(i),
                            letters.get(i).content()))
                    .toList();
            History result = view(workspace);
            History expected = whatIf.isNone()
                    ? scenario.expected(aggregator)
                    : whatIf.after().relevantTo(aggregator);
            return new Played.Recipient(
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
    private LocalDate written(Content content) {
        return Stream.of(scenario.before(), whatIf.after())
                .flatMap(register -> register.relationships().stream())
                .filter(each -> each.type().isConsumption())
                .map(Relationship::from)
                .max(LocalDate::compareTo)
                .orElse(content.significantDate());
    }

    /** What the aggregator holds on the sender's word. */
    private History view(Workspace workspace) {
        return scenario.keeper() == Keeper.SERVICE
                ? workspace.portfolio().history(scenario.mpan(), Ledger.NOW)
                : workspace
                        .portfolio()
                        .chronicle(scenario.mpan())
                        .at(Ledger.NOW, scenario.sender().id());
    }

    private Content lessRemoved(Content content, String aggregator) {
        return new Content(
                content.type(),
                content.significantDate(),
                content.relationships().stream()
                        .filter(each -> !whatIf.removed().contains(new WhatIf.Line(aggregator, each)))
                        .toList());
    }

    private static Played.Decided decided(ProblemDesk desk, Tracked tracked, Collated collated, Content sent) {
        long id = tracked.instruction().id();
        return new Played.Decided(
                collated,
                sent,
                tracked.status().state(),
                desk.reasons(id).all(),
                desk.remarks(id).all().stream()
                        .map(InstructionStore.Remark::text)
                        .toList());
    }
}

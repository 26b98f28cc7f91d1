package hhda.training.scenario;

import hhda.market.Participant;
import hhda.registration.Content;
import hhda.registration.History;
import hhda.registration.InstructionStore;
import hhda.registration.Tracked;
import hhda.store.Ledger;
import hhda.training.service.Collated;
import hhda.training.service.Post;
import hhda.workspace.Host;
import hhda.workspace.ProblemDesk;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays an example: the simulator writes each aggregator's D0209, and a scratch workspace of that aggregator's takes it in. */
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
        Participant agent = scenario.course().sender();
        try (Scratch scratch = Scratch.create(scenario.course(), aggregator, host)) {
            Workspace workspace = scratch.workspace();
            Optional<String> given = scenario.given(aggregator);
            given.ifPresent(text -> scratch.load("before.txt", text));
            History held = workspace.portfolio().history(scenario.mpan(), Ledger.NOW);
            int first = Math.toIntExact(workspace.sources().get(agent).nextInstruction());
            String file = "";
            if (!letters.isEmpty()) {
                file = new Post(agent, aggregator, letters.get(0).content().significantDate())
                        .instructions(given.isPresent() ? 2 : 1, first, letters);
                scratch.load("change.txt", file);
            }
            List<Played.Decided> decided = IntStream.range(0, derived.size())
                    .mapToObj(i -> decided(
                            workspace.problems(),
                            workspace.problems().get(agent, (long) first + i),
                            derived.get(i),
                            letters.get(i).content()))
                    .toList();
            History result = workspace.portfolio().history(scenario.mpan(), Ledger.NOW);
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

package hhda.training.scenario;

import hhda.registration.history.HistoryDifference;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionState;
import hhda.registration.problem.LoggedReason;
import hhda.training.service.CollatedInstruction;
import java.util.List;
import java.util.stream.Stream;

/** What came of playing an example: one outcome for each aggregator. */
public record ScenarioResult(
        Scenario scenario, ScenarioScript.Variant variant, WhatIf whatIf, List<Recipient> recipients) {
    /** An instruction as it was sent, less any lines removed, and what the engine made of it. */
    public record Decided(
            CollatedInstruction collated,
            InstructionContent content,
            InstructionState state,
            List<LoggedReason> reasons,
            List<String> remarks) {}

    /**
     * One aggregator's part in it.
     *
     * @param file the flow that it was sent, or nothing if no change was relevant to it
     * @param expected from the specification's tables or, in a what-if, what the sender holds relevant
     * @param asPrinted whether the file is the one that the specification prints
     */
    public record Recipient(
            String aggregator,
            RelationshipHistory held,
            List<Decided> instructions,
            String file,
            RelationshipHistory result,
            RelationshipHistory expected,
            boolean asExpected,
            boolean asPrinted) {
        public HistoryDifference difference() {
            return HistoryDifference.between(held, result);
        }

        public boolean allApplied() {
            return instructions.stream().allMatch(each -> each.state() == InstructionState.APPLIED);
        }
    }

    public boolean matches() {
        return recipients.stream().allMatch(each -> each.asPrinted() && each.allApplied() && each.asExpected());
    }

    /** Every line that was sent, and so could be removed. */
    public List<WhatIf.Line> lines() {
        return recipients.stream()
                .flatMap(recipient -> recipient.instructions().stream()
                        .flatMap(decided -> decided.content().relationships().stream())
                        .map(each -> new WhatIf.Line(recipient.aggregator(), each)))
                .distinct()
                .toList();
    }

    /** The labels in use, each with its id. */
    public String key() {
        return scenario.legend()
                .key(
                        scenario.mpan(),
                        scenario.sender(),
                        Stream.concat(
                                        scenario.before().relationships().stream(),
                                        whatIf.after().relationships().stream())
                                .toList());
    }
}

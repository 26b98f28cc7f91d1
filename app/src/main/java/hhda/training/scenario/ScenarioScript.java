package hhda.training.scenario;

import hhda.market.Words;
import hhda.training.service.ClosingForm;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An example's scenario.json, in the specification's labels. A row reads {@code DAA | 3 Oct 98 to 31 Mar 99 | DA1}.
 *
 * @param collector whose details these are, or null for the registration service's
 * @param given by aggregator, the flow files that give it what it held before the event
 * @param expected by aggregator, the rows that it must hold afterwards
 */
public record ScenarioScript(
        int example,
        String title,
        String system,
        @Nullable String collector,
        String event,
        String lesson,
        List<String> before,
        List<String> after,
        Map<String, List<String>> given,
        List<Variant> options,
        Map<String, List<String>> expected) {
    /**
     * One way of sending the change.
     *
     * @param option null where there is only one
     * @param printed by aggregator, the flow file with the instructions that the specification prints
     */
    public record Variant(@Nullable String option, ClosingForm closing, Map<String, String> printed) {
        public String title() {
            return "Option " + option + ": " + Words.key(closing) + " form";
        }
    }
}

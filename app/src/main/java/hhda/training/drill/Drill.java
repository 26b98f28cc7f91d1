package hhda.training.drill;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One exercise for the normal screens.
 *
 * @param key its name for programs
 * @param steps the way through, for a trainee who is stuck
 */
public record Drill(
        String key,
        Topic topic,
        String title,
        String situation,
        String goal,
        List<String> steps,
        Consumer<DrillMarket> prepare,
        Call call,
        Predicate<DrillMarket> isMet) {
    /** Where in the window the trouble shows. */
    public enum Topic {
        FILES("File problems"),
        INSTRUCTIONS("Failed instructions"),
        RUNS("A run's exceptions");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * The other party. It does its part once, and only when the trainee has done what it is waiting for.
     *
     * @param notYet what it says until then
     */
    public record Call(
            String whom, Predicate<DrillMarket> isReady, String notYet, String reply, Consumer<DrillMarket> send) {
        static Call ready(String whom, String reply, Consumer<DrillMarket> send) {
            return new Call(whom, outside -> true, "", reply, send);
        }
    }

    public static List<Drill> all() {
        return Stream.of(FileDrills.all(), InstructionDrills.all(), RunDrills.all())
                .flatMap(List::stream)
                .toList();
    }
}

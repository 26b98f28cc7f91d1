package hhda.training.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import hhda.aggregation.Anomaly;
import hhda.aggregation.Check;
import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.exchange.Area;
import hhda.exchange.sources.Plan;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Role;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.registration.instruction.InstructionState;
import hhda.registration.processing.ProblemLog;
import hhda.registration.store.InstructionFilter;
import hhda.testing.TestClock;
import hhda.workspace.FileDesk;
import hhda.workspace.ProblemDesk;
import hhda.workspace.RunDesk;
import hhda.workspace.host.Host;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each drill's goal is out of reach at the start, and until the last of the right steps. */
class DrillsTest {
    private static final Participant AGENT = new Participant(Role.SMRA, "DST1");
    private static final Host HOST = new Host(new TestClock(), "ana");
    private static final Consumer<Exercise> RING = exercise ->
            assertThat(exercise.ring()).isEqualTo(exercise.drill().call().reply());
    private static final Consumer<Exercise> RING_TOO_SOON = exercise ->
            assertThat(exercise.ring()).isEqualTo(exercise.drill().call().notYet());

    private static Consumer<Exercise> resolve(Area area, Plan.Cause cause, long revised) {
        return exercise -> {
            FileDesk files = exercise.workspace().files();
            files.resolve(
                    files.list(area, "").all().get(0).id(),
                    cause,
                    revised,
                    cause != Plan.Cause.OURS,
                    "Agreed by telephone");
        };
    }

    private static Consumer<Exercise> mark(ObjLongConsumer<ProblemLog> action) {
        return exercise -> {
            ProblemDesk problems = exercise.workspace().problems();
            problems.act(List.of(problems.get(AGENT, 2).instruction().id()), "As the drill says", action);
        };
    }

    /** A run that raises just these exceptions. */
    private static Consumer<Exercise> run(List<String> groups, Check... raised) {
        return exercise -> {
            RunDesk runs = exercise.workspace().runs();
            Run run = runs.run(
                    new RunOrder(new SettlementDay(runs.suggestedDay()), SettlementCode.SF, groups), Progress.NONE);
            assertThat(runs.exceptions(run.number()).all())
                    .extracting(Anomaly::check)
                    .containsExactlyInAnyOrder(raised);
        };
    }

    private static List<Consumer<Exercise>> runSteps(Check... raised) {
        return List.of(RING_TOO_SOON, run(List.of(), raised), RING, run(List.of()));
    }

    private static List<Consumer<Exercise>> steps(String key) {
        return switch (key) {
            case "gap" -> List.of(RING_TOO_SOON, resolve(Area.RECEIPT, Plan.Cause.TRANSMISSION, 0), RING);
            case "duplicate" -> List.of(RING, resolve(Area.ERROR, Plan.Cause.TRANSMISSION, 0));
            case "ours" ->
                List.of(resolve(Area.ERROR, Plan.Cause.OURS, 0), RING, resolve(Area.ERROR, Plan.Cause.OURS, 0));
            case "source" -> List.of(RING, RING, resolve(Area.ERROR, Plan.Cause.SOURCE, 4));
            case "transmission" -> List.of(RING_TOO_SOON, resolve(Area.ERROR, Plan.Cause.TRANSMISSION, 0), RING);
            case "reprocess" -> List.of(mark(ProblemLog::reprocess), RING, mark(ProblemLog::reprocess));
            case "resend" ->
                List.of(
                        mark(ProblemLog::resend),
                        RING_TOO_SOON,
                        exercise -> exercise.workspace().problems().sendReports(),
                        RING);
            case "refresh" ->
                List.of(
                        RING_TOO_SOON,
                        exercise ->
                                exercise.workspace().sources().recordRefreshRequest(AGENT, true, "It was discarded"),
                        RING);
            case "not-expected" -> runSteps(Check.NOT_EXPECTED);
            case "wrong-collector" -> runSteps(Check.WRONG_COLLECTOR, Check.MISSING);
            // A clean run of some other GSP Group proves nothing.
            case "missing" ->
                Stream.concat(Stream.of(run(List.of("_A"))), runSteps(Check.MISSING).stream())
                        .toList();
            case "de-energised" -> runSteps(Check.DE_ENERGISED);
            case "wrong-supplier" -> runSteps(Check.WRONG_SUPPLIER);
            case "direction" -> runSteps(Check.DIRECTION);
            default -> throw new AssertionError("No steps are tested for " + key);
        };
    }

    static Stream<Arguments> drills() {
        return Drill.all().stream().map(drill -> arguments(drill.key(), drill));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("drills")
    void theGoalIsMetOnlyAfterTheRightSteps(String key, Drill drill) {
        try (Exercise exercise = Exercise.start(drill, HOST)) {
            for (Consumer<Exercise> step : steps(key)) {
                assertThat(exercise.isMet()).isFalse();
                step.accept(exercise);
                // The window does this by itself every few seconds.
                exercise.workspace().processing().process(Progress.NONE);
            }
            assertThat(exercise.isMet()).isTrue();
            assertThat(exercise.workspace().files().unresolved()).isEmpty();
            assertThat(exercise.workspace()
                            .problems()
                            .list(InstructionFilter.ALL.in(InstructionState.FAILED))
                            .all())
                    .isEmpty();
        }
    }
}

package hhda.training.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.ExceptionType;
import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.exchange.FileArea;
import hhda.exchange.sources.ResolutionPlan;
import hhda.market.GspGroup;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.registration.instruction.InstructionState;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.processing.ProblemLog;
import hhda.testing.TestClock;
import hhda.workspace.FileService;
import hhda.workspace.InstructionService;
import hhda.workspace.RunService;
import hhda.workspace.host.UserAndClock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each drill's goal is out of reach at the start, and until the last of the right steps. */
class DrillsTest {
    private static final Participant AGENT = new Participant(MarketRole.SMRA, "DST1");
    private static final UserAndClock HOST = new UserAndClock(new TestClock(), "ana");
    private static final Consumer<DrillSession> RING = exercise ->
            assertThat(exercise.ring()).isEqualTo(exercise.drill().call().reply());
    private static final Consumer<DrillSession> RING_TOO_SOON = exercise ->
            assertThat(exercise.ring()).isEqualTo(exercise.drill().call().notYet());

    private static Consumer<DrillSession> resolve(FileArea area, ResolutionPlan.Cause cause, long revised) {
        return exercise -> {
            FileService files = exercise.workspace().files();
            files.resolve(
                    files.list(area, "").all().get(0).id(),
                    cause,
                    revised,
                    cause != ResolutionPlan.Cause.OURS,
                    "Agreed by telephone");
        };
    }

    private static Consumer<DrillSession> mark(ObjLongConsumer<ProblemLog> action) {
        return exercise -> {
            InstructionService problems = exercise.workspace().problems();
            problems.act(List.of(problems.get(AGENT, 2).instruction().id()), "As the drill says", action);
        };
    }

    /** A run that raises just these exceptions. */
    private static Consumer<DrillSession> run(List<String> groups, ExceptionType... raised) {
        return exercise -> {
            RunService runs = exercise.workspace().runs();
            Run run = runs.run(
                    new RunScope(
                            new SettlementDay(runs.suggestedDay()),
                            SettlementCode.SF,
                            groups.stream().map(GspGroup::new).toList()),
                    Progress.NONE);
            assertThat(runs.exceptions(run.number()).all())
                    .extracting(ExceptionRecord::check)
                    .containsExactlyInAnyOrder(raised);
        };
    }

    private static List<Consumer<DrillSession>> runSteps(ExceptionType... raised) {
        return List.of(RING_TOO_SOON, run(List.of(), raised), RING, run(List.of()));
    }

    private static List<Consumer<DrillSession>> steps(String key) {
        return switch (key) {
            case "gap" -> List.of(RING_TOO_SOON, resolve(FileArea.RECEIPT, ResolutionPlan.Cause.TRANSMISSION, 0), RING);
            case "duplicate" -> List.of(RING, resolve(FileArea.ERROR, ResolutionPlan.Cause.TRANSMISSION, 0));
            case "ours" ->
                List.of(
                        resolve(FileArea.ERROR, ResolutionPlan.Cause.OURS, 0),
                        RING,
                        resolve(FileArea.ERROR, ResolutionPlan.Cause.OURS, 0));
            case "source" -> List.of(RING, RING, resolve(FileArea.ERROR, ResolutionPlan.Cause.SOURCE, 4));
            case "transmission" ->
                List.of(RING_TOO_SOON, resolve(FileArea.ERROR, ResolutionPlan.Cause.TRANSMISSION, 0), RING);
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
            case "not-expected" -> runSteps(ExceptionType.NOT_EXPECTED);
            case "wrong-collector" -> runSteps(ExceptionType.WRONG_COLLECTOR, ExceptionType.MISSING);
            // A clean run of some other GSP Group proves nothing.
            case "missing" ->
                Stream.concat(Stream.of(run(List.of("_A"))), runSteps(ExceptionType.MISSING).stream())
                        .toList();
            case "de-energised" -> runSteps(ExceptionType.DE_ENERGISED);
            case "wrong-supplier" -> runSteps(ExceptionType.WRONG_SUPPLIER);
            case "direction" -> runSteps(ExceptionType.DIRECTION);
            default -> throw new AssertionError("No steps are tested for " + key);
        };
    }

    static Stream<Arguments> drills() {
        return Drill.all().stream().map(drill -> arguments(drill.key(), drill));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("drills")
    void theGoalIsMetOnlyAfterTheRightSteps(String key, Drill drill) {
        try (DrillSession exercise = DrillSession.start(drill, HOST)) {
            for (Consumer<DrillSession> step : steps(key)) {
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

package hhda.ui.problems;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.registration.history.Relationship;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemsModelTest {
    private static final String FIRST = Flow.mpan(12, 1);

    @TempDir
    Path scratch;

    private Bench bench;

    /** Instruction 1 fails on Wednesday 1 July, because its Supplier is unknown. Instruction 2 is applied. */
    @BeforeEach
    void failOneInstruction() {
        bench = Bench.withMdd(scratch);
        bench.receive(Flow.instructions("DIST", 1).appoint(1, FIRST, "NEWS").appoint(2, Flow.mpan(12, 2), "SUPA"));
    }

    private static List<InstructionWithStatus> atLeastDaysOld(ProblemsModel model, int days) {
        return model.instructions(new ProblemsModel.Filters(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(days)))
                .get()
                .all();
    }

    @Test
    void aFailureGrowsUrgentAsItsTwoWorkingDaysRunOut() {
        try (ModelBench models = new ModelBench(bench)) {
            ProblemsModel model = new ProblemsModel(models.context);
            InstructionWithStatus failed = atLeastDaysOld(model, 0).get(0);
            List<String> steps = new ArrayList<>();
            for (String day : List.of("01", "03", "04", "08")) {
                bench.clock.set("2026-07-" + day + "T10:00:00Z");
                models.context.sync();
                steps.add(model.nextStep(failed) + " " + model.urgency(failed));
            }
            assertThat(steps).containsExactly("2 left WAITING", "Due today WARNING", "Overdue BAD", "3 overdue BAD");
            assertThat(atLeastDaysOld(model, 7)).hasSize(1);
            assertThat(atLeastDaysOld(model, 8)).isEmpty();
        }
    }

    @Test
    void reportsCanBeSentOnceAResendIsAskedFor() {
        try (ModelBench models = new ModelBench(bench)) {
            ProblemsModel model = new ProblemsModel(models.context);
            model.choose(Optional.of(1L));
            model.refresh();
            List<ProblemsModel.Comparison> compared = new ArrayList<>();
            model.compare(model.detail.get().orElseThrow(), FIRST, compared::add);
            assertThat(compared.get(0).atFault())
                    .extracting(Relationship::value)
                    .containsExactly("NEWS");
            assertThat(model.whyCannotSendReports().getValue()).contains("No instruction is marked for resending.");

            List<String> refusals = new ArrayList<>();
            models.context.change(
                    "Marking",
                    model.act(
                            () -> List.of(1L, 2L),
                            ProblemsModel.LogAction.RESEND,
                            "No such Supplier",
                            refusals::addAll));
            model.refresh();
            assertThat(models.status()).isEqualTo("Done for 1 instruction.");
            assertThat(refusals).hasSize(1);
            assertThat(model.whyCannotSendReports().getValue()).isEmpty();

            models.context.change("Sending", model.sendReports());
            model.refresh();
            assertThat(bench.sent("D0023")).hasSize(1);
            assertThat(model.deadline(model.detail.get().orElseThrow().tracked()))
                    .isEqualTo("Reported");
        }
    }
}

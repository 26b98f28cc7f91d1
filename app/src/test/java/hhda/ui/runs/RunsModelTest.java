package hhda.ui.runs;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.CleanMarket;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import hhda.testing.StopFindings;
import hhda.ui.kit.Place;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunsModelTest {
    @TempDir
    Path scratch;

    @Test
    void aHeldRunOpensOnItsFindingsAndATabThatIsChosenLastsWhileItIsOnShow() {
        Bench bench = CleanMarket.of(scratch);
        SmallMarket.run(bench, "SF");
        bench.receive(CleanMarket.correction("100000.0"));
        SmallMarket.run(bench, "SF", "--trial");
        try (ModelBench models = new ModelBench(bench)) {
            RunsModel model = new RunsModel(models.context);
            model.choose(2);
            assertThat(model.part()).isEqualTo(RunsModel.Part.FINDINGS);
            model.showPart(RunsModel.Part.BALANCE);
            model.refresh();
            assertThat(model.part()).isEqualTo(RunsModel.Part.BALANCE);
            model.choose(1);
            assertThat(model.part()).isEqualTo(RunsModel.Part.TOTALS);
        }
    }

    @Test
    void whatIsDueIsListedByDeadlineAndRunTogether() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-19T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        StopFindings.acceptInDueRuns(bench);
        try (ModelBench models = new ModelBench(bench)) {
            RunsModel model = new RunsModel(models.context);
            model.refresh();
            assertThat(model.due())
                    .extracting(slot -> slot.day().getDayOfMonth())
                    .containsExactly(15, 16);
            model.toggleDeadline(LocalDate.of(2026, 6, 18));
            assertThat(model.dueTitle()).isEqualTo("Due 18 Jun 2026");
            assertThat(model.due()).hasSize(1);
            model.toggleDeadline(LocalDate.of(2026, 6, 18));
            assertThat(model.due()).hasSize(2);
            model.runDue(held -> assertThat(held).isEmpty());
            assertThat(models.context.place().get()).isEqualTo(new Place.Run(2));
            model.choose(1);
            model.refresh();
            assertThat(model.whyCannotRunDue().getValue()).contains("No run is due.");
            assertThat(model.result.get().orElseThrow().whyCannotCompare()).isPresent();
            assertThat(models.failures).isEmpty();
        }
    }
}

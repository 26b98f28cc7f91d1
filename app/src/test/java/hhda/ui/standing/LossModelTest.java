package hhda.ui.standing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.DateRange;
import hhda.market.LossClassId;
import hhda.market.ParticipantId;
import hhda.standing.losses.LossFactorGap;
import hhda.testing.Bench;
import hhda.testing.Mdd;
import hhda.testing.ModelBench;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LossModelTest {
    private static final LocalDate HELD = LocalDate.of(2026, 6, 29);

    @Test
    void aDayHasAFactorForEachPeriodAndTheNextDayIsAGap(@TempDir Path scratch) {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(Mdd.lossFactors("DIST", "20260629"));
        try (ModelBench models = new ModelBench(bench)) {
            LossModel model = new LossModel(models.context);
            model.choose(new LossClassId(new ParticipantId("DIST"), "100"), HELD);
            assertThat(model.chosen.get().orElseThrow().periods())
                    .hasSize(48)
                    .contains(
                            new LossModel.Factor(14, LocalTime.of(6, 30), new BigDecimal("1.050")),
                            new LossModel.Factor(15, LocalTime.of(7, 0), new BigDecimal("1.087")));
            assertThat(model.gaps(new DateRange(HELD, HELD.plusDays(1))).get().all())
                    .extracting(LossFactorGap::days)
                    .containsExactly(DateRange.on(HELD.plusDays(1)));
        }
    }

    @Test
    void gapsAreSoughtOnlyBetweenTwoDatesInOrder() {
        assertThat(LossModel.daysBetween(HELD, HELD)).contains(DateRange.on(HELD));
        assertThat(LossModel.daysBetween(HELD, HELD.minusDays(1))).isEmpty();
        assertThat(LossModel.daysBetween(null, HELD)).isEmpty();
    }
}

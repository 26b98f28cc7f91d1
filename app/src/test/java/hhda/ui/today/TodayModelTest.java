package hhda.ui.today;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TodayModelTest {
    @TempDir
    Path scratch;

    @Test
    void overdueRunsComeFirstAndTheChartShowsWhatIsWhole() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        try (ModelBench models = new ModelBench(bench)) {
            TodayModel model = new TodayModel(models.context);
            assertThat(model.items.get()).isEmpty();
            model.refresh();
            model.open(model.items.get().orElseThrow().get(0), () -> {}, () -> {});
            assertThat(models.context.place().get()).isEqualTo(new Place.Top(RailSection.RUNS));
            // Two of the three Metering Systems have data on 15 June.
            assertThat(model.completeness.get().orElseThrow())
                    .filteredOn(day -> day.day().getDayOfMonth() == 15)
                    .extracting(TodayModel::percentWhole)
                    .containsExactly(new BigDecimal("66.6"));
            assertThat(models.failures).isEmpty();
        }
    }
}

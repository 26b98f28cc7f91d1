package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Mpan;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import hhda.ui.kit.Place;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchModelTest {
    @TempDir
    Path scratch;

    @Test
    void anMpanLeadsToItsMeteringSystemAsKnownNow() {
        Bench bench = SmallMarket.of(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            SearchModel model = new SearchModel(models.context);
            model.find(SmallMarket.TWO, hits -> model.open(hits.get(0)));
            assertThat(models.context.place().get())
                    .isEqualTo(new Place.MeteringSystem(Mpan.parse(SmallMarket.TWO), Long.MAX_VALUE));
            assertThat(models.failures).isEmpty();
        }
    }
}

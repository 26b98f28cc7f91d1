package hhda.ui.standing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.MarketRole;
import hhda.standing.StandingKind;
import hhda.standing.keying.StandingRowWithOrigin;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesModelTest {
    @Test
    void changingAFilterDropsTheChosenRowAndChangingTableDropsTheSearch(@TempDir Path scratch) {
        try (ModelBench models = new ModelBench(Bench.withMdd(scratch))) {
            TablesModel model = new TablesModel(models.context);
            model.refresh();
            assertThat(model.counts.get()).containsEntry(StandingKind.LOSS_CLASS, 8);
            assertThat(model.version.get()).isEqualTo("No MDD version is held");
            assertThat(model.kinds()).contains(StandingKind.BM_UNIT).doesNotContain(StandingKind.SSC);

            model.kind.set(StandingKind.ROLE);
            model.role.set(Optional.of(MarketRole.SUPPLIER));
            List<StandingRowWithOrigin> suppliers = model.listing().get().all();
            assertThat(suppliers).hasSize(2);
            model.chosen.set(Optional.of(suppliers.get(0).row()));
            assertThat(model.whyNoRow().getValue()).isEmpty();

            model.search.set("supb");
            assertThat(model.listing().get().count()).isEqualTo(1);
            assertThat(model.whyNoRow().getValue()).contains("Choose a row first.");
            model.kind.set(StandingKind.LOSS_CLASS);
            assertThat(model.search.get()).isEmpty();
        }
    }
}

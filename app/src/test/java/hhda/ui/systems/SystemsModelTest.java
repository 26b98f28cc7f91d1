package hhda.ui.systems;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Mpan;
import hhda.registration.history.RelationshipType;
import hhda.registration.portfolio.SystemSearch;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemsModelTest {
    @Test
    void steppingBackShowsASystemBeforeItWasHeld(@TempDir Path scratch) {
        Bench bench = SmallMarket.of(scratch);
        LocalDate today = LocalDate.of(2026, 6, 10);
        try (ModelBench models = new ModelBench(bench)) {
            SystemsModel model = new SystemsModel(models.context);
            List<SystemSearch.Found> found = model.find("", null, Map.of(RelationshipType.SUP, "SUPB"))
                    .get()
                    .all();
            assertThat(found).extracting(SystemSearch.Found::mpan).containsExactly(Mpan.parse(SmallMarket.THREE));

            model.show(Optional.of(found.get(0).mpan()));
            SystemsModel.View now = model.view.get().orElseThrow();
            assertThat(now.describeKnownAt()).isEqualTo("Now");
            assertThat(now.holdingOn(today)).isEqualTo(SystemsModel.Holding.APPOINTED_TODAY);
            assertThat(now.holdingOn(LocalDate.of(2025, 12, 31))).isEqualTo(SystemsModel.Holding.NOT_APPOINTED_TODAY);
            // The stops are before its one instruction, after it, and now.
            assertThat(now.stops()).hasSize(3);
            assertThat(now.stopIndex()).isEqualTo(2);

            model.choice.set(new SystemsModel.Choice.OfInstruction(now.events().get(0)));
            model.seeFrom(now.stops().get(0));
            SystemsModel.View before = model.view.get().orElseThrow();
            assertThat(before.holdingOn(today)).isEqualTo(SystemsModel.Holding.NOT_HELD);
            assertThat(before.stopIndex()).isZero();
            assertThat(model.choice.get()).isEqualTo(new SystemsModel.Choice.Nothing());

            model.seeFrom(" ");
            assertThat(model.view.get().orElseThrow().isPast()).isFalse();
        }
    }
}

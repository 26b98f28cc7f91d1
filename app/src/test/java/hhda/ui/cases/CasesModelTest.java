package hhda.ui.cases;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.cases.CaseAction;
import hhda.aggregation.cases.CaseFilter;
import hhda.aggregation.cases.CaseGroup;
import hhda.aggregation.cases.ExceptionCase;
import hhda.testing.CaseMarket;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CasesModelTest {
    private static final Set<ExceptionCase.State> OPEN = Set.of(ExceptionCase.State.OPEN);

    @TempDir
    Path scratch;

    @Test
    void aCaseAcrossAChangeOfSupplierIsInBothGroupsWithEachOnesOwnEnergy() {
        CaseMarket market = new CaseMarket(scratch);
        market.instruct(CaseMarket.ONE, CaseMarket.changeOfSupplier(17, "COLB"));
        market.bench.receive(CaseMarket.data("COLB", CaseMarket.STRANGER, "SUPB", 15, "1.0"));
        market.run("SF", 15, 16, 17);
        try (ModelBench models = new ModelBench(market.bench)) {
            CasesModel model = new CasesModel(models.context);
            CaseFilter all = new CaseFilter(OPEN, List.of(), "");
            CaseFilter supa = new CaseFilter(OPEN, List.of(new CaseGroup.Key(CaseGroup.By.SUPPLIER, "SUPA")), "");

            models.context.change(
                    "Taking",
                    model.apply(new CaseAction.Take(), model.listing(supa).get()::all, "taken"));
            model.refresh();

            assertThat(models.status()).isEqualTo("1 case taken.");
            assertThat(groups(model, all, CaseGroup.By.SUPPLIER))
                    .containsExactly("SUPA 1 8.2560", "SUPB 1 4.1280", "Nobody 1 0.0480");
            assertThat(groups(model, all, CaseGroup.By.COLLECTOR)).containsExactly("COLA 1 8.2560", "COLB 2 4.1760");
            assertThat(groups(model, all, CaseGroup.By.OWNER)).containsExactly("ana 1 12.3840", "Nobody 1 0.0480");
            assertThat(groups(model, new CaseFilter(OPEN, List.of(), CaseMarket.STRANGER), CaseGroup.By.CHECK))
                    .containsExactly("Not appointed 1 0.0480");
            assertThat(model.choices.get().get(CaseGroup.By.OWNER))
                    .extracting(CaseGroup.Key::name)
                    .containsExactly("Nobody", "ana");
        }
    }

    private static List<String> groups(CasesModel model, CaseFilter filter, CaseGroup.By by) {
        return model.groups(filter, by).get().all().stream()
                .map(group -> group.key().name() + " " + group.cases() + " " + group.mwh())
                .toList();
    }
}

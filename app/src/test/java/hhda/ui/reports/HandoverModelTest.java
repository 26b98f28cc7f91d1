package hhda.ui.reports;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import hhda.workspace.handover.HandoverRecipient;
import hhda.workspace.handover.HandoverResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoverModelTest {
    @TempDir
    Path scratch;

    @Test
    void thePanelIsOfferedLastAndARefusalIsShown() {
        try (ModelBench models = new ModelBench(SmallMarket.of(scratch))) {
            HandoverModel model = new HandoverModel(models.context);
            List<HandoverRecipient> recipients = new ArrayList<>();
            model.findRecipients(recipients::addAll);
            assertThat(recipients)
                    .map(HandoverModel::title)
                    .containsExactly("Supplier SUPA", "Supplier SUPB", "The Panel");
            assertThat(model.suggestedName(recipients.get(0))).isEqualTo("AGGR hand-over for Supplier SUPA 2026-06-10");

            List<HandoverResult> made = new ArrayList<>();
            model.make(recipients.get(0), scratch.resolve("nowhere/a.zip"), made::add);
            assertThat(models.failures).singleElement().asString().contains("nowhere does not exist");
            model.make(recipients.get(0), scratch.resolve("a.zip"), made::add);
            assertThat(made).map(result -> result.contents().systems()).containsExactly(2);
            assertThat(models.context.state().entry())
                    .isEqualTo(made.get(0).contents().head().entry() + 1);
        }
    }
}

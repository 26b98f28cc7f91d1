package hhda.ui.audit;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.Ledger;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyModelTest {
    @TempDir
    Path scratch;

    @Test
    void onlyTheRightHashIsConfirmed() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            VerifyModel model = new VerifyModel(models.context);
            Ledger.Head head = models.context.workspace().audit().head();
            String entry = Long.toString(head.entry());
            List<VerifyModel.Outcome> outcomes = new ArrayList<>();
            model.verifyAgainst(entry, head.hash(), outcomes::add, models.failures::add);
            model.verifyAgainst(entry, "0123456789ab", outcomes::add, models.failures::add);
            assertThat(outcomes.get(0).sentence()).endsWith("has the hash that the report gave.");
            assertThat(outcomes.get(1).sentence()).endsWith("1 fault.");
            assertThat(models.failures).isEmpty();
        }
    }
}

package hhda.ui.audit;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Progress;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchivesModelTest {
    @TempDir
    Path scratch;

    @Test
    void anArchiveIsListedUntilItIsBroughtBack() {
        Bench bench = SmallMarket.of(scratch);
        bench.clock.set("2026-06-22T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        SmallMarket.run(bench, "RF");
        // The day after the RF deadline.
        bench.clock.set("2027-07-28T09:00:00Z");
        bench.ok("set", "archive-months", "0", "--reason", "To try it");
        try (ModelBench models = new ModelBench(bench)) {
            ArchivesModel model = new ArchivesModel(models.context);
            LocalDate day = LocalDate.of(2026, 6, 15);
            Path file = scratch.resolve("june.zip");
            model.archive(day, day, file, "Short of space").apply(Progress.NONE);
            assertThat(model.listing().get().all())
                    .extracting(row -> row.from() + " " + row.name())
                    .containsExactly("2026-06-15 june.zip");
            model.bringBack(file, "A dispute").apply(Progress.NONE);
            assertThat(model.listing().get().all()).isEmpty();
            assertThat(models.failures).isEmpty();
        }
    }
}

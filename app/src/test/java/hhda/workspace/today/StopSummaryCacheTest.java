package hhda.workspace.today;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.CaseMarket;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StopSummaryCacheTest {
    private static final String ONE = CaseMarket.ONE;

    @TempDir
    Path scratch;

    private final Set<String> steps = ConcurrentHashMap.newKeySet();

    /** Today's lines from the checks, as a new command finds them, noting the work that it does. */
    private List<String> lines(Bench bench) {
        steps.clear();
        try (Workspace workspace = bench.open()) {
            return workspace.agenda().checkItems((step, fraction) -> steps.add(step)).stream()
                    .map(TodayItem::sentence)
                    .toList();
        }
    }

    @Test
    void aRunIsCheckedAgainOnlyOnceSomethingThatBearsOnItHasChanged() throws IOException {
        CaseMarket market = new CaseMarket(scratch);
        Bench bench = market.bench;
        bench.clock.set("2026-06-18T09:00:00Z");
        List<String> first = lines(bench);
        assertThat(first).singleElement().asString().contains("2 runs", "4.1280 MWh");
        assertThat(steps).contains("Aggregating II for 15 Jun 2026", "Aggregating II for 16 Jun 2026");

        bench.ok("backup", scratch.resolve("safe.zip").toString());
        assertThat(lines(bench)).isEqualTo(first);
        assertThat(steps).isEmpty();

        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 16, "200.0"));
        List<String> afterData = lines(bench);
        assertThat(afterData).singleElement().asString().contains("II for 16 Jun 2026", "9.6000 MWh");
        assertThat(steps).contains("Aggregating II for 16 Jun 2026").doesNotContain("Aggregating II for 15 Jun 2026");

        Files.writeString(bench.folder.resolve("work/today-checks"), "damaged \\u12");
        assertThat(lines(bench)).isEqualTo(afterData);

        bench.ok("withdraw", market.lastFile(), "--reason", "Wrong");
        assertThat(lines(bench)).isEqualTo(first);
        market.register(ONE, "EST|20260101|20260601|D");
        assertThat(lines(bench)).isEmpty();
    }
}

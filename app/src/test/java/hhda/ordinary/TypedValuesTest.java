package hhda.ordinary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.flow.FlowSource;
import hhda.flow.inspect.FlowInspector;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.request.RequestFilter;
import hhda.testing.Bench;
import hhda.testing.Sample;
import hhda.testing.SmallMarket;
import hhda.testing.Zips;
import hhda.workspace.SearchService;
import hhda.workspace.Workspace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates and MPANs, as people type or paste them. */
class TypedValuesTest {
    private static final String ONE = SmallMarket.ONE;
    private static final String SPACED = ONE.replaceFirst("(..)(....)(....)", "$1 $2\u00a0$3\u202f");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-06-05",
                "5/6/26",
                "05/06/2026",
                "5.6.2026",
                "05-06-26",
                "5 Jun 2026",
                "5-JUN-26",
                "5th June 2026",
                "Friday, 5th of June 2026",
                "Fri 5 Jun 26",
                "05Jun2026",
                "June 5th, 2026",
                "20260605",
                "05062026",
                " 5\u00a0June\u00a02026 "
            })
    void aDateInAnyBritishForm(String typed) {
        assertThat(Dates.parse(typed)).isEqualTo(LocalDate.of(2026, 6, 5));
    }

    @ParameterizedTest
    @CsvSource({
        "6/15/2026,has the month first",
        "31/6/2026,not a date in the calendar",
        "5 June,write it as",
        "050626,write it as"
    })
    void aDoubtfulDateIsNotGuessed(String typed, String cause) {
        assertThatThrownBy(() -> Dates.parse(typed)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @Test
    void optionsAndSearchesTakeThem(@TempDir Path scratch) throws IOException {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(SmallMarket.usualData(), Sample.of("D0153").file());
        bench.clock.set("2026-07-01T09:00:00Z");
        bench.ok("aggregate", "--date", "15th June 26", "--code", "sf");
        Path report = scratch.resolve("history.csv");
        bench.ok("report", "history", "--mpan", SPACED, "--out", report.toString());

        assertThat(Files.readString(report)).contains(ONE);
        bench.ok("report", "portfolio", "--date", "15.6.26", "--out", report.toString());
        assertThat(Files.readString(report)).contains(ONE, "Date: 15 Jun 2026");
        assertThat(bench.json("relationships", SPACED, "--as-known-at", "10/6/26 10:30:00"))
                .isNotEmpty()
                .isEqualTo(bench.json("relationships", ONE));
        assertThat(bench.json("relationships", SPACED, "--as-known-at", "10 June 2026 at 9:30"))
                .isEmpty();
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.search().find(SPACED))
                    .extracting(SearchService.Hit::title)
                    .containsExactly(ONE);
            assertThat(workspace.search().find("15/6/26"))
                    .extracting(SearchService.Hit::title)
                    .containsExactly("Run 1");
            assertThat(workspace
                            .requests()
                            .list(new RequestFilter(Optional.empty(), Optional.empty(), SPACED))
                            .count())
                    .isEqualTo(1);
        }
    }

    @Test
    void theInspectorFindsThem() {
        byte[] flow = Zips.bytes(SmallMarket.usualData().text());
        FlowInspector inspector =
                FlowInspector.of(new FlowSource("flow", flow.length, () -> new ByteArrayInputStream(flow)));

        assertThat(inspector.find(SPACED, 0, Progress.NONE)).hasValue(2);
        assertThat(inspector.find("15 Jun 2026", 0, Progress.NONE)).hasValue(3);
    }
}

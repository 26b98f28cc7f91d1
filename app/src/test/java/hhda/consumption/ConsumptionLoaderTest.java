package hhda.consumption;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Edition;
import hhda.market.MpanRange;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.RowCursor;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.host.WorkspaceFolder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsumptionLoaderTest {
    private static final String MPAN = Flow.mpan(12, 1);
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path scratch) {
        bench = Bench.withMdd(scratch);
    }

    private List<ConsumptionVersion> held(String date) {
        try (Database database = Database.open(new WorkspaceFolder(bench.folder).database(), bench.clock, "ana")) {
            return database.read(sql -> {
                try (RowCursor<ConsumptionVersion> rows = new ConsumptionReader(sql, Ledger.NOW, Edition.LATEST)
                        .ofDay(LocalDate.parse(date, DateTimeFormatter.BASIC_ISO_DATE), MpanRange.ALL)) {
                    return rows.takeWhile(version -> true);
                }
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "20260615, 47, A|1.0, true, warning, only the first 47 of 48",
        "20261025, 48, A|1.0, true, warning, only the first 48 of 50",
        "20260615, 48, A|-1.0, true, warning, 48 negative values",
        "20260615, 49, A|1.0, false, failure, it has 49 values",
        "20260329, 48, A|1.0, false, failure, the day has 46 periods",
        "20260615, 96, A|1.0, false, failure, it has 96 values",
        "20260615, 48, Z|1.0, false, failure, the flag 'Z'"
    })
    void anOddDayIsListedAndTheRestLoads(
            String date, int count, String value, boolean kept, String severity, String message) {
        bench.clock.set("2026-11-01T00:00:00Z");
        Flow flow = Flow.of("D0036001", "C|COLA")
                .day(MPAN, "AI", "SUPA", date, count, value)
                .day(MPAN, "AI", "SUPA", "20260101", 48, "A|2.0");
        assertThat(bench.receive(flow).status()).isZero();
        assertThat(bench.rows("findings 3", "line", "severity", "message"))
                .singleElement()
                .asString()
                .startsWith("3 " + severity)
                .contains(message);
        assertThat(held(date))
                .extracting(version -> version.values().size())
                .isEqualTo(kept ? List.of(count) : List.of());
        assertThat(held("20260101"))
                .extracting(version -> version.values().totalWh())
                .containsExactly(96_000L);
    }

    @Test
    void anInvalidMpanOrAnAmsidIsRefusedAndOneThatWeDoNotHoldIsLoaded() {
        Flow flow = Flow.of("D0036001", "C|COLA");
        Stream.of("1200000000010", "123", Flow.mpan(77, 1), MPAN)
                .forEach(mpan -> flow.day(mpan, "AI", "SUPA", "20260615", 48, "A|1.0"));
        assertThat(bench.receive(flow).status()).isZero();
        assertThat(bench.rows("findings 3", "severity")).containsExactly("failure", "failure", "failure");
        assertThat(held("20260615")).extracting(ConsumptionVersion::mpan).containsExactly(Long.valueOf(MPAN));
    }

    @Test
    void aCollectorIsToldOfARefusedDayButNotOfASoundFile() {
        bench.receive(Flow.of("D0036001", "C|COLA").day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1"));
        String sound = Integer.toString(bench.json("files").size());
        assertThat(bench.run("notice", sound).err()).contains("Nothing is wrong with flow1.txt");
        bench.receive(Flow.of("D0036001", "C|COLA").day(Flow.mpan(12, 1), "AI", "SUPA", "20260616", 49, "A|1"));
        bench.ok("notice", Integer.toString(bench.json("files").size()));
        assertThat(bench.sent("P0035_COLA")).singleElement().asString().contains("flow2.txt", Flow.mpan(12, 1), "49");
    }

    @Test
    void aFaultLateInAFileLeavesNothingOfIt() {
        bench.receive(Flow.of("D0036001", "C|COLA")
                .day(MPAN, "AI", "SUPA", "20260615", 48, "A|1.0")
                .add("102|20260616", "103|A|x"));
        assertThat(bench.rows("files", "area")).endsWith("error");
        assertThat(held("20260615")).isEmpty();
    }

    @Test
    void smartMeterValuesKeepEveryWattHour() {
        bench.receive(Flow.of("D0380001", "C|COLA")
                .add("101|" + MPAN + "|AI|SUPA", "102|20260615", "65L|A|0.001", "65L|E|1.234", "64L|T"));
        DayValues values = held("20260615").get(0).values();
        assertThat(List.of(values.wh(0), values.flag(0), values.wh(1), values.flag(1)))
                .isEqualTo(List.of(1L, 'A', 1234L, 'E'));
    }

    @Test
    void everyVersionIsKeptAndTheMostRecentIsByCreationThenArrival() {
        bench.receive(
                Flow.of("D0036001", "C|COLA").created("20260620000000").day(MPAN, "AI", "SUPA", "20260615", 1, "A|1"),
                Flow.of("D0036001", "C|COLA")
                        .created("20260620000000")
                        .day(MPAN, "AI", "SUPA", "20260615", 1, "A|2")
                        .day(MPAN, "AI", "SUPA", "20260615", 1, "A|3"),
                Flow.of("D0036001", "C|COLA").created("20260619000000").day(MPAN, "AI", "SUPA", "20260615", 1, "A|4"));
        Function<Settings, List<Long>> order = settings -> held("20260615").stream()
                .sorted(ConsumptionVersion.mostRecentFirst(settings))
                .map(version -> version.values().wh(0) / 1000)
                .toList();
        assertThat(order.apply(Settings.DEFAULTS)).containsExactly(3L, 2L, 1L, 4L);
        assertThat(order.apply(new Settings(Map.of(Setting.MOST_RECENT, "arrival"))))
                .containsExactly(4L, 3L, 2L, 1L);
    }
}

package hhda.aggregation.cases;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.testing.Bench;
import hhda.testing.CaseMarket;
import hhda.testing.Flow;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFinderTest {
    private static final String ONE = CaseMarket.ONE;

    private CaseMarket market;
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path scratch) {
        market = new CaseMarket(scratch);
        bench = market.bench;
    }

    @Test
    void manyDaysAndRunsAreOneCaseWithItsAgeAndDeadlines() {
        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 16, "1.0"));
        market.run("II", 15, 16, 17);
        bench.clock.set("2026-07-06T09:00:00Z");
        market.run("SF", 15, 17);

        // Two days at the default of 86 kWh in 48 periods. SF is 14 working days on, so 15 June's has passed and 17
        // June's is on 7 July.
        assertThat(market.cases(
                        "mpan",
                        "check",
                        "collector",
                        "supplier",
                        "from",
                        "to",
                        "days",
                        "mwh",
                        "state",
                        "owner",
                        "age",
                        "nextDeadline",
                        "lastDeadline"))
                .containsExactly(
                        ONE + " missing COLA SUPA 2026-06-15 2026-06-17 2 8.256 open null 5 2026-07-07 2027-07-27");
    }

    @Test
    void eachCheckHasItsOwnEnergyAtStakeAndTheLargestComesFirst() {
        List<String> mpans = IntStream.rangeClosed(2, 5)
                .mapToObj(serial -> Flow.mpan(12, serial))
                .toList();
        market.register(mpans.get(0), "EST|20260101|20260601|D");
        market.register(mpans.get(1));
        market.register(mpans.get(2));
        market.instruct(
                mpans.get(3),
                Stream.of(Flow.registration("SUPA"))
                        .map(record -> record.replace("|_C", "|_A"))
                        .toList());
        bench.ok("set", "bm-units", "_A", "--reason", "With no units, so that it is excluded");
        bench.receive(
                CaseMarket.data("COLB", ONE, "SUPA", 15, "900.0").created("20260616050000"),
                CaseMarket.data("COLB", ONE, "SUPA", 15, "2.0")
                        .day(CaseMarket.STRANGER, "AI", "SUPB", "20260615", 48, "A|1.0"),
                CaseMarket.data("COLA", mpans.get(0), "SUPA", 15, "3.0")
                        .day(mpans.get(1), "AI", "SUPB", "20260615", 48, "A|4.0")
                        .day(mpans.get(2), "AE", "SUPA", "20260615", 48, "A|5.0")
                        .day(mpans.get(3), "AI", "SUPA", "20260615", 48, "A|6.0"));
        market.run("SF", 15);

        assertThat(market.cases("check", "mwh", "collector", "supplier"))
                .containsExactly(
                        "missing 4.128 COLA SUPA",
                        "excluded 0.288 COLA SUPA",
                        "direction 0.24 COLA SUPA",
                        "wrong-supplier 0.192 COLA SUPA",
                        "de-energised 0.144 COLA SUPA",
                        "wrong-collector 0.096 COLA SUPA",
                        "not-expected 0.048 COLB null");

        bench.ok("set", "bm-units", "none", "--reason", "Off again");
        assertThat(market.cases("check", "state")).endsWith("excluded closed");
    }

    @Test
    void itClosesWithNoNewRunOnceAllItsDaysAreCuredAndOpensIfTheCauseReturns() {
        market.run("SF", 15, 16);
        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 15, "1.0"));
        assertThat(market.cases("from", "days", "state")).containsExactly("2026-06-16 1 open");

        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 16, "1.0"));
        assertThat(market.cases("from", "to", "days", "state")).containsExactly("2026-06-15 2026-06-16 0 closed");

        bench.ok("withdraw", market.lastFile(), "--reason", "Another meter's");
        assertThat(market.cases("from", "days", "state")).containsExactly("2026-06-16 1 open");
    }

    @Test
    void aCorrectedDateOfDeEnergisationClosesItThoughNoFigureChanges() {
        market.register(ONE, "EST|20260101|20260614|D");
        bench.receive(CaseMarket.data("COLA", ONE, "SUPA", 15, "1.0"));
        market.run("SF", 15);
        assertThat(market.cases("check", "state")).containsExactly("de-energised open");

        market.register(ONE, "EST|20260101|20260615|D");

        assertThat(market.cases("check", "state")).containsExactly("de-energised closed");
    }

    @Test
    void aDamagedIndexIsWorkedOutAgain() throws IOException {
        market.run("SF", 15);
        List<Map<String, Object>> before = bench.json("cases");
        Path index = bench.folder.resolve("work/cases.index");
        byte[] bytes = Files.readAllBytes(index);
        bytes[bytes.length - 10] ^= 1;

        for (byte[] damaged : List.of(bytes, new byte[3])) {
            Files.write(index, damaged);
            assertThat(bench.json("cases")).hasSize(1).isEqualTo(before);
        }
    }

    /** A run reads every Metering System afresh, so it shows whether looking only at what changed has missed anything. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void afterAnyStoryTheOpenCasesAreWhatNewRunsFind(int seed) {
        Random random = new Random(seed);
        List<String> mpans = List.of(ONE, Flow.mpan(12, 2), Flow.mpan(12, 3));
        List<String> loaded = new ArrayList<>();
        market.run("II", 15, 16, 17);
        try (Workspace open = bench.open()) {
            for (int step = 0; step < 25; step++) {
                String mpan = mpans.get(random.nextInt(3));
                int day = 15 + random.nextInt(3);
                switch (random.nextInt(6)) {
                    case 0 -> market.instruct(mpan, CaseMarket.changeOfSupplier(day, "COLB"));
                    case 1 -> market.register(mpan, "EST|20260101|" + CaseMarket.date(day) + "|D");
                    case 2 ->
                        loaded.stream()
                                .findFirst()
                                .filter(loaded::remove)
                                .ifPresent(file -> bench.ok("withdraw", file, "--reason", "Wrong"));
                    default -> {
                        bench.receive(CaseMarket.data(
                                random.nextBoolean() ? "COLA" : "COLB",
                                mpan,
                                random.nextBoolean() ? "SUPA" : "SUPB",
                                day,
                                step + ".5"));
                        loaded.add(market.lastFile());
                    }
                }
                open.cases().all(Progress.NONE);
            }
            List<String> cases = open.cases().all(Progress.NONE).stream()
                    .flatMap(each -> each.days().stream())
                    .map(each -> each.day().getDayOfMonth() + " " + each.key().mpan() + " "
                            + Words.key(each.key().check()))
                    .toList();

            market.run("SF", 15, 16, 17);
            List<String> found = new ArrayList<>();
            for (int day = 15; day <= 17; day++) {
                for (String row : bench.rows("exceptions " + (day - 11), "mpan", "check")) {
                    found.add(day + " " + row);
                }
            }
            assertThat(cases).hasSizeGreaterThan(4).containsExactlyInAnyOrderElementsOf(found);
        }
    }
}

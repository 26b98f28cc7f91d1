package hhda.aggregation.run;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunTotal;
import hhda.aggregation.TotalsSummary;
import hhda.aggregation.explain.FigureExplanation;
import hhda.aggregation.explain.RunComparison;
import hhda.market.Progress;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import hhda.workspace.RunService;
import hhda.workspace.Workspace;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties that must hold of any portfolio, tried on seeded random ones that change between two runs. */
class RunPropertiesTest {
    private static final int SYSTEMS = 30;

    @TempDir
    Path scratch;

    private static String pick(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }

    private static Flow registrations(Random random, int file, int firstNumber, int oneIn) {
        Flow flow = Flow.instructions("DIST", file);
        int number = firstNumber;
        for (int i = 1; i <= SYSTEMS; i++) {
            if (i == 1 || random.nextInt(oneIn) == 0) {
                flow.instruction(
                        number++,
                        "HH01",
                        Flow.mpan(12, i),
                        "20260101",
                        "SUP|20260101|" + pick(random, "SUPA", "SUPB"),
                        "DAA|20260101|20260101|" + pick(random, "", "", "", "", "20260531"),
                        "DCA|20260101|20260101|COLA",
                        "MCL|20260101|20260101|" + pick(random, "C", "D", "E", "F", "G"),
                        "EST|20260101|20260101|" + pick(random, "E", "E", "E", "D"),
                        "LLF|20260101|DIST|" + pick(random, "100", "100", "200", "300"),
                        "GGP|20260101|" + pick(random, "_C", "_J"));
            }
        }
        return flow;
    }

    private static Flow data(Random random, String created) {
        Flow flow = Flow.of("D0380001", "C|COLA").created(created);
        for (int i = 1; i <= SYSTEMS; i += 1 + random.nextInt(2)) {
            flow.add(
                    "101|" + Flow.mpan(12, i) + "|" + pick(random, "AI", "AI", "AE") + "|SUPA",
                    "102|" + SmallMarket.DAY);
            IntStream.range(0, random.nextInt(4) == 0 ? 20 : 48)
                    .forEach(period -> flow.add("65L|" + pick(random, "A", "A", "E", "C") + "|"
                            + BigDecimal.valueOf(random.nextInt(900_000) - 1000, 3)));
        }
        return flow;
    }

    private Bench twoRuns(long seed) {
        Random random = new Random(seed);
        Bench bench = SmallMarket.of(scratch);
        bench.receive(registrations(random, 2, 4, 1), data(random, "20260616060000"));
        SmallMarket.run(bench, "SF");
        bench.receive(
                registrations(random, 3, 4 + SYSTEMS, 4),
                data(random, "20260617060000"),
                SmallMarket.factors(pick(random, "0.984", "1.050", "1.113"), "20260602060000"));
        bench.ok("set", "bm-units", pick(random, "none", "_C"), "--reason", "Varied");
        SmallMarket.run(bench, "R1");
        return bench;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void suppliersCopiesMakeUpTheSvaasFileAndHoldNothingOfAnother(long seed) {
        Bench bench = twoRuns(seed);
        Map<String, Map<String, List<String>>> byHeading = new TreeMap<>();
        for (String file : Stream.concat(bench.sent("D0040").stream(), bench.sent("D0298").stream())
                .toList()) {
            List<String> records = Sent.records(file);
            byHeading
                    .computeIfAbsent(records.get(0), heading -> new TreeMap<>())
                    .put(file.split("\\|")[6], records.subList(1, records.size()));
        }

        assertThat(byHeading).hasSize(4).allSatisfy((heading, files) -> {
            Map<String, List<String>> sections = new TreeMap<>();
            List<String> current = new ArrayList<>();
            for (String record : files.remove("CAPG")) {
                current = record.matches("(SUP|24J|37J)\\|.*")
                        ? sections.computeIfAbsent(record.substring(4), supplier -> new ArrayList<>())
                        : current;
                current.add(record);
            }
            assertThat(files).isNotEmpty().isEqualTo(sections);
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13, 14, 15, 16})
    void explainAddsUpAndCompareAccountsForTheWholeDifference(long seed) {
        Random random = new Random(seed);
        try (Workspace workspace = twoRuns(seed).open()) {
            RunService runs = workspace.runs();
            TotalsSummary before = new TotalsSummary(runs.totals(1));
            TotalsSummary after = new TotalsSummary(runs.totals(2));
            // Run 1 is explained after everything has changed under it.
            assertThat(before.by(RunTotal.Key::sentAs)).hasSizeGreaterThan(10).allSatisfy(figure -> {
                int period = 1 + random.nextInt(48);
                PeriodSums stored = RunTotal.sum(figure.getValue().totals());
                FigureExplanation explanation = runs.explain(
                        1, key -> key.sentAs().equals(figure.getKey()), OptionalInt.of(period), Progress.NONE);
                assertThat(explanation.totalMwh()).isEqualByComparingTo(stored.mwh(period - 1));
                assertThat(explanation.shares()).hasSize((int) stored.count(period - 1));
            });
            assertThat(runs.explain(1, RunTotal.Key::loss, OptionalInt.empty(), Progress.NONE)
                            .totalMwh())
                    .isEqualByComparingTo(before.mwh(RunTotal.Key::loss));

            RunComparison comparison = runs.compare(1, 2, Progress.NONE);
            assertThat(comparison.movements())
                    .isNotEmpty()
                    .allMatch(movement -> !movement.causes().isEmpty());
            Stream.concat(before.totals().stream(), after.totals().stream())
                    .map(RunTotal::key)
                    .forEach(key -> assertThat(comparison.movements().stream()
                                    .map(movement -> movement.mwh(key::equals))
                                    .reduce(BigDecimal.ZERO, BigDecimal::add))
                            .isEqualByComparingTo(after.mwh(key::equals).subtract(before.mwh(key::equals))));
            assertThat(comparison.shifts().stream()
                            .map(RunComparison.Shift::change)
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualByComparingTo(after.mwh(key -> true).subtract(before.mwh(key -> true)));
        }
    }
}

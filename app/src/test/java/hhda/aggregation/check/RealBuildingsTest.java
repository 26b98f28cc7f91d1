package hhda.aggregation.check;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.CheckThresholds;
import hhda.standing.Settings;
import hhda.testing.RealData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The check for an implausible day, on a year of real buildings' loads. The rule was tuned on every other building,
 * starting with the first, and the manual's figures are from the rest.
 */
class RealBuildingsTest {
    private static final long LARGE_DAY_WH = 100_000;
    /** 9,999.9 kWh, as a register that has rolled over might give. */
    private static final long ABSURD_PERIOD_WH = 9_999_900;
    /** Those of measurement class C. */
    private static final long CLASS_LIMIT_WH = 10_000_000;

    private final PlausibilityRules rules = new PlausibilityRules(CheckThresholds.of(Settings.DEFAULTS));

    private record Day(long totalWh, long peakWh) {}

    private static List<List<Day>> buildings() throws IOException {
        Map<String, List<Day>> days = new LinkedHashMap<>();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RealData.path("data/estates-2019.csv.gz")))) {
            new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .forEach(row -> {
                        LongSummaryStatistics hours = Stream.of(row)
                                .skip(2)
                                .mapToLong(kwh -> Math.round(Double.parseDouble(kwh) * 1000))
                                .summaryStatistics();
                        days.computeIfAbsent(row[0], building -> new ArrayList<>())
                                .add(new Day(hours.getSum(), hours.getMax() / 2));
                    });
        }
        return List.copyOf(days.values());
    }

    private boolean isNamed(List<Day> year, int index, Day day) {
        long[] totals = new long[RecentDays.DAYS];
        long[] peaks = new long[RecentDays.DAYS];
        for (int back = 0; back < Math.min(index, RecentDays.DAYS); back++) {
            totals[back] = year.get(index - 1 - back).totalWh();
            peaks[back] = year.get(index - 1 - back).peakWh();
        }
        return (day.peakWh() == 0
                        ? rules.judgeZero(totals)
                        : rules.judge(day.totalWh(), day.peakWh(), totals, peaks, CLASS_LIMIT_WH))
                .isPresent();
    }

    /** The percentage of the days over some size that are named, once each has been changed in its turn. */
    private double percentNamed(List<List<Day>> buildings, long overWh, UnaryOperator<Day> change) {
        long tried = 0;
        long named = 0;
        for (List<Day> year : buildings) {
            for (int index = 0; index < year.size(); index++) {
                if (year.get(index).totalWh() > overWh) {
                    tried++;
                    named += isNamed(year, index, change.apply(year.get(index))) ? 1 : 0;
                }
            }
        }
        return 100.0 * named / tried;
    }

    @ParameterizedTest
    @CsvSource({"tuning, 0", "reporting, 1"})
    void realDaysRaiseFewAlarmsAndPlantedErrorsAreNamed(String half, int first) throws IOException {
        List<List<Day>> all = buildings();
        List<List<Day>> chosen = IntStream.range(0, all.size())
                .filter(index -> index % 2 == first)
                .mapToObj(all::get)
                .toList();
        double alarms = 20 * percentNamed(chosen, -1, day -> day);
        double tenfold = percentNamed(chosen, LARGE_DAY_WH, day -> new Day(day.totalWh() * 10, day.peakWh() * 10));
        double thousandfold =
                percentNamed(chosen, LARGE_DAY_WH, day -> new Day(day.totalWh() * 1000, day.peakWh() * 1000));
        double absurd =
                percentNamed(chosen, LARGE_DAY_WH, day -> new Day(day.totalWh() + ABSURD_PERIOD_WH, ABSURD_PERIOD_WH));
        double zeroed = percentNamed(chosen, LARGE_DAY_WH, day -> new Day(0, 0));
        System.out.printf(
                Locale.UK,
                "The %s half, %d days: %.2f alarms in 2,000. Named: x10 %.2f%%, x1,000 %.2f%%, absurd period %.2f%%, zeroed %.2f%%%n",
                half,
                chosen.stream().mapToInt(List::size).sum(),
                alarms,
                tenfold,
                thousandfold,
                absurd,
                zeroed);
        assertThat(alarms).isLessThan(1);
        assertThat(List.of(tenfold, thousandfold, absurd)).allMatch(percent -> percent >= 99);
        assertThat(zeroed).isGreaterThanOrEqualTo(90);
    }
}

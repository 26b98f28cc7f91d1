package hhda.aggregation;

import hhda.market.Direction;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some totals added up for people: energy and losses each way, in unrounded MWh. */
public record TotalsSummary(List<RunTotal> totals) {
    private static final int SHOWN_PLACES = 4;

    /** A figure as it would go to Settlement. */
    public static BigDecimal rounded(BigDecimal mwh) {
        return mwh.setScale(SHOWN_PLACES, RoundingMode.HALF_UP);
    }

    /** Energy in words, such as "4.8000 MWh". */
    public static String show(BigDecimal mwh) {
        return String.format(Locale.UK, "%,.4f MWh", rounded(mwh));
    }

    public static String showWh(long wh) {
        return show(BigDecimal.valueOf(wh, 6));
    }

    private Stream<RunTotal> where(Predicate<RunTotal.Key> test) {
        return totals.stream().filter(total -> test.test(total.key()));
    }

    public BigDecimal mwh(Predicate<RunTotal.Key> test) {
        return where(test).map(total -> total.series().totalMwh()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal energy(Direction direction) {
        return mwh(key -> !key.loss() && key.direction() == direction);
    }

    /** The differences from other totals, in each figure that is sent and each period, added up without their signs. */
    public BigDecimal distanceTo(TotalsSummary other) {
        Map<String, PeriodSums> differences = new HashMap<>();
        other.totals.forEach(total ->
                differences.merge(total.key().sentAs(), total.series().map((index, sum) -> sum), PeriodSums::add));
        totals.forEach(total ->
                differences.merge(total.key().sentAs(), total.series().map((index, sum) -> -sum), PeriodSums::add));
        return differences.values().stream()
                .map(series -> series.map((index, sum) -> Math.abs(sum)).totalMwh())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public TotalsSummary only(Predicate<RunTotal.Key> test) {
        return new TotalsSummary(where(test).toList());
    }

    /** Percentages of all the energy, import and export together. */
    public record Shares(BigDecimal actual, BigDecimal estimated, BigDecimal defaulted) {}

    /** Defaults go out as estimates, so they are taken from that share. */
    public Shares shares(RunCounts counts) {
        BigDecimal all = mwh(key -> !key.loss());
        BigDecimal defaults = BigDecimal.valueOf(counts.defaultWh(), 6);
        BigDecimal estimates = mwh(key -> !key.loss() && key.estimated());
        UnaryOperator<BigDecimal> percent = part ->
                all.signum() == 0 ? BigDecimal.ZERO : part.movePointRight(2).divide(all, 2, RoundingMode.HALF_UP);
        return new Shares(
                percent.apply(all.subtract(estimates)),
                percent.apply(estimates.subtract(defaults)),
                percent.apply(defaults));
    }

    public PeriodSums byPeriod(Direction direction, int periods) {
        return where(key -> !key.loss() && key.direction() == direction)
                .map(RunTotal::series)
                .reduce(new PeriodSums(periods), PeriodSums::add);
    }

    /** The most Metering Systems that counted in any one period. */
    public int systems() {
        List<RunTotal> counted = where(key -> !key.loss()).toList();
        PeriodSums sum = RunTotal.sum(counted.isEmpty() ? totals : counted);
        return (int) IntStream.range(0, sum.size()).mapToLong(sum::count).max().orElse(0);
    }

    public <K extends Comparable<K>> List<Map.Entry<K, TotalsSummary>> by(Function<RunTotal.Key, K> part) {
        return RunTotal.by(totals, part).entrySet().stream()
                .map(group -> Map.entry(group.getKey(), new TotalsSummary(group.getValue())))
                .toList();
    }
}

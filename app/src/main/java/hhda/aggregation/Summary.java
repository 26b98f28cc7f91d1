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
public record Summary(List<Total> totals) {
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

    private Stream<Total> where(Predicate<Total.Key> test) {
        return totals.stream().filter(total -> test.test(total.key()));
    }

    public BigDecimal mwh(Predicate<Total.Key> test) {
        return where(test).map(total -> total.series().totalMwh()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal energy(Direction direction) {
        return mwh(key -> !key.loss() && key.direction() == direction);
    }

    /** The differences from other totals, in each figure that is sent and each period, added up without their signs. */
    public BigDecimal distanceTo(Summary other) {
        Map<String, Series> differences = new HashMap<>();
        other.totals.forEach(
                total -> differences.merge(total.key().sentAs(), total.series().map((index, sum) -> sum), Series::add));
        totals.forEach(total ->
                differences.merge(total.key().sentAs(), total.series().map((index, sum) -> -sum), Series::add));
        return differences.values().stream()
                .map(series -> series.map((index, sum) -> Math.abs(sum)).totalMwh())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public Summary only(Predicate<Total.Key> test) {
        return new Summary(where(test).toList());
    }

    /** Percentages of all the energy, import and export together. */
    public record Shares(BigDecimal actual, BigDecimal estimated, BigDecimal defaulted) {}

    /** Defaults go out as estimates, so they are taken from that share. */
    public Shares shares(Account account) {
        BigDecimal all = mwh(key -> !key.loss());
        BigDecimal defaults = BigDecimal.valueOf(account.defaultWh(), 6);
        BigDecimal estimates = mwh(key -> !key.loss() && key.estimated());
        UnaryOperator<BigDecimal> percent = part ->
                all.signum() == 0 ? BigDecimal.ZERO : part.movePointRight(2).divide(all, 2, RoundingMode.HALF_UP);
        return new Shares(
                percent.apply(all.subtract(estimates)),
                percent.apply(estimates.subtract(defaults)),
                percent.apply(defaults));
    }

    public Series byPeriod(Direction direction, int periods) {
        return where(key -> !key.loss() && key.direction() == direction)
                .map(Total::series)
                .reduce(new Series(periods), Series::add);
    }

    /** The most Metering Systems that counted in any one period. */
    public int systems() {
        List<Total> counted = where(key -> !key.loss()).toList();
        Series sum = Total.sum(counted.isEmpty() ? totals : counted);
        return (int) IntStream.range(0, sum.size()).mapToLong(sum::count).max().orElse(0);
    }

    public <K extends Comparable<K>> List<Map.Entry<K, Summary>> by(Function<Total.Key, K> part) {
        return Total.by(totals, part).entrySet().stream()
                .map(group -> Map.entry(group.getKey(), new Summary(group.getValue())))
                .toList();
    }
}

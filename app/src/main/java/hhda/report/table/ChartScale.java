package hhda.report.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A chart's vertical scale, in round steps. */
public record ChartScale(BigDecimal low, BigDecimal high, BigDecimal step) {
    private static final int MOST_STEPS = 5;

    /** From zero, or below it if a value is. */
    public static ChartScale fromZero(Collection<BigDecimal> values) {
        BigDecimal high = Collections.max(values);
        return covering(Collections.min(values).min(BigDecimal.ZERO), high.signum() > 0 ? high : BigDecimal.ONE);
    }

    /** Down from 100 only as far as the values go, so that a fraction of a point shows. */
    public static ChartScale ofPercentages(Collection<BigDecimal> values) {
        return covering(
                Collections.min(values).min(BigDecimal.valueOf(98)),
                Collections.max(values).max(BigDecimal.valueOf(100)));
    }

    private static ChartScale covering(BigDecimal low, BigDecimal high) {
        BigDecimal step = roundStep(high.subtract(low).divide(BigDecimal.valueOf(MOST_STEPS)));
        return new ChartScale(
                low.divide(step, 0, RoundingMode.FLOOR).multiply(step),
                high.divide(step, 0, RoundingMode.CEILING).multiply(step),
                step);
    }

    /** The smallest of 1, 2 or 5 times a power of ten that is enough. */
    private static BigDecimal roundStep(BigDecimal least) {
        int exponent = least.precision() - least.scale() - 1;
        return Stream.of(1, 2, 5, 10)
                .map(times ->
                        BigDecimal.valueOf(times).scaleByPowerOfTen(exponent).stripTrailingZeros())
                .filter(step -> step.compareTo(least) >= 0)
                .findFirst()
                .orElseThrow();
    }

    public List<BigDecimal> ticks() {
        return Stream.iterate(low, tick -> tick.compareTo(high) <= 0, step::add).toList();
    }

    /** From 0 at the foot to 1 at the top. */
    public double heightOf(BigDecimal value) {
        return value.subtract(low).doubleValue() / high.subtract(low).doubleValue();
    }
}

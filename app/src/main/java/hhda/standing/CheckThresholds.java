package hhda.standing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/**
 * The settings that the checks before sending go by.
 *
 * @param newSystemKw by measurement class
 */
public record CheckThresholds(
        BigDecimal dayFactor,
        long leastWh,
        Map<String, Long> newSystemKw,
        int movedPercent,
        int movedWeeklyPercent,
        long movedWh,
        int movedSystems,
        BigDecimal defaultedPercent,
        int earlyDays) {
    public static CheckThresholds of(Settings settings) {
        Map<String, Long> newSystemKw = new HashMap<>();
        for (String limit : settings.get(Setting.IMPLAUSIBLE_KW).split(",", -1)) {
            newSystemKw.put(limit.substring(0, 1), Long.valueOf(limit.substring(2)));
        }
        return new CheckThresholds(
                new BigDecimal(settings.get(Setting.IMPLAUSIBLE_DAY_FACTOR)),
                Long.parseLong(settings.get(Setting.IMPLAUSIBLE_KWH)) * 1000,
                newSystemKw,
                Integer.parseInt(settings.get(Setting.MOVED_PERCENT)),
                Integer.parseInt(settings.get(Setting.MOVED_WEEKLY_PERCENT)),
                new BigDecimal(settings.get(Setting.MOVED_MWH))
                        .movePointRight(6)
                        .longValueExact(),
                Integer.parseInt(settings.get(Setting.MOVED_SYSTEMS)),
                new BigDecimal(settings.get(Setting.DEFAULTED_PERCENT)),
                Integer.parseInt(settings.get(Setting.EARLY_DAYS)));
    }
}

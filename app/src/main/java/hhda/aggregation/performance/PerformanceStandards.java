package hhda.aggregation.performance;

import hhda.market.SettlementCode;
import hhda.standing.Setting;
import hhda.standing.Settings;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The share of energy that must be actual, by size of site and code (BSC Annex S-1), as the settings have it. */
final class PerformanceStandards {
    private final Map<SiteSize, NavigableMap<SettlementCode, BigDecimal>> fromCode;

    PerformanceStandards(Settings settings) {
        this.fromCode = Map.of(
                SiteSize.LARGE, parse(settings.get(Setting.STANDARD_100KW)),
                SiteSize.SMALL, parse(settings.get(Setting.STANDARD_BELOW_100KW)));
    }

    private static NavigableMap<SettlementCode, BigDecimal> parse(String setting) {
        NavigableMap<SettlementCode, BigDecimal> percents = new TreeMap<>();
        for (String step : setting.split(",", -1)) {
            String[] codeAndPercent = step.split("=", -1);
            percents.put(SettlementCode.valueOf(codeAndPercent[0]), new BigDecimal(codeAndPercent[1]));
        }
        return percents;
    }

    PerformanceStandard of(SiteSize size, SettlementCode code) {
        Map.Entry<SettlementCode, BigDecimal> step =
                fromCode.getOrDefault(size, Collections.emptyNavigableMap()).floorEntry(code);
        return new PerformanceStandard(size, step == null ? null : step.getValue());
    }
}

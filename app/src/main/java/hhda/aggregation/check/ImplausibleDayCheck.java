package hhda.aggregation.check;

import hhda.aggregation.FindingType;
import hhda.aggregation.RunFinding;
import hhda.aggregation.run.SystemDay;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.store.Parallel;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds Metering Systems whose day is far from their own recent days. */
record ImplausibleDayCheck(RunUnderCheck run, RecentDays recent) {
    private static final long WH_A_PERIOD_AT_ONE_KW = 500;

    List<RunFinding> findings(Progress progress) {
        List<Integer> shares = IntStream.range(0, Parallel.COUNT).boxed().toList();
        return Parallel.map(shares, Parallel.COUNT, progress, (share, told) -> findingsIn(share)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<RunFinding> findingsIn(int share) {
        List<SystemDay> systems = run.observed().settled();
        PlausibilityRules rules = new PlausibilityRules(run.thresholds());
        long[] totals = new long[RecentDays.DAYS];
        long[] peaks = new long[RecentDays.DAYS];
        List<RunFinding> findings = new ArrayList<>();
        int end = (int) ((share + 1L) * systems.size() / Parallel.COUNT);
        for (int place = (int) ((long) share * systems.size() / Parallel.COUNT); place < end; place++) {
            SystemDay system = systems.get(place);
            recent.copy(place, totals, peaks);
            Optional<PlausibilityRules.Verdict> verdict = Optional.empty();
            if (system.peakWh() > 0) {
                verdict =
                        rules.judge(Math.abs(system.meteredWh()), system.peakWh(), totals, peaks, classLimitWh(system));
            } else if (system.complete()) {
                verdict = rules.judgeZero(totals);
            }
            verdict.ifPresent(found -> findings.add(finding(system, found)));
        }
        return findings;
    }

    /** A measurement class that the setting does not name has no limit. */
    private long classLimitWh(SystemDay system) {
        Long kw = run.thresholds().newSystemKw().get(system.registered().measurementClass());
        return kw == null ? Long.MAX_VALUE : kw * WH_A_PERIOD_AT_ONE_KW;
    }

    private static RunFinding finding(SystemDay system, PlausibilityRules.Verdict verdict) {
        String day = kwh(system.meteredWh());
        String period = kwh(system.peakWh()) + " in period " + system.peakPeriod();
        String usual = kwh(verdict.usualWh());
        String message = system.mpan()
                + switch (verdict.fault()) {
                    case HIGH_DAY -> " has " + day + " for the day, and usually has about " + usual + ".";
                    case HIGH_PERIOD -> " has " + period + ", and its highest period is usually about " + usual + ".";
                    case ZERO_DAY -> " is settled at zero for the whole day, and usually has about " + usual + ".";
                    case ABOVE_CLASS ->
                        " has " + period + ". It has no recent days to go by, and measurement class "
                                + system.registered().measurementClass() + " is not expected above " + usual
                                + " in a period.";
                };
        long atStake = switch (verdict.fault()) {
            case HIGH_DAY, ZERO_DAY -> Math.abs(system.meteredWh()) - verdict.usualWh();
            case HIGH_PERIOD -> system.peakWh() - verdict.usualWh();
            case ABOVE_CLASS -> system.meteredWh();
        };
        return RunFinding.of(FindingType.IMPLAUSIBLE_DAY, system.mpan(), atStake, message, system.cause())
                .withFigures(system.meteredWh() + " " + system.peakWh());
    }

    private static String kwh(long wh) {
        return Words.number(BigDecimal.valueOf(wh, 3)
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValue()) + " kWh";
    }
}

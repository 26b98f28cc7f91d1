package hhda.aggregation.performance;

import hhda.aggregation.ImportEnergy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A Metering System whose actual data would help to reach a standard.
 *
 * @param after the energy once this one and those before it are actual
 */
public record SystemToChase(EstimatedSystem system, ImportEnergy after) {
    /** The fewest that close the gap, which are those with the most estimated energy. It takes their estimates to be right. */
    public static List<SystemToChase> fewest(
            List<EstimatedSystem> systems, ImportEnergy now, BigDecimal standardPercent) {
        List<EstimatedSystem> largestFirst = systems.stream()
                .sorted(Comparator.comparingLong(EstimatedSystem::estimatedWh)
                        .reversed()
                        .thenComparingLong(system -> system.mpan().core()))
                .toList();
        List<SystemToChase> chosen = new ArrayList<>();
        ImportEnergy after = now;
        for (EstimatedSystem system : largestFirst) {
            if (after.shortfallWh(standardPercent) == 0) {
                break;
            }
            after = after.withActualFor(system.estimatedWh());
            chosen.add(new SystemToChase(system, after));
        }
        return chosen;
    }
}

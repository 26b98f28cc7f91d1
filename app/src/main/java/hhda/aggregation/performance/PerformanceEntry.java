package hhda.aggregation.performance;

import hhda.aggregation.ImportEnergy;
import hhda.aggregation.ImportKey;
import hhda.market.SettlementCode;
import java.time.LocalDate;

/** Some of the import energy in a run that counts, with the standard that it is held to. */
public record PerformanceEntry(
        LocalDate day, SettlementCode code, ImportKey key, PerformanceStandard standard, ImportEnergy energy) {}

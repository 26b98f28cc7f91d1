package hhda.aggregation;

import hhda.market.Mpan;
import org.jspecify.annotations.Nullable;

/**
 * One of a run's exceptions.
 *
 * @param collector the registered collector, as is the Supplier; neither is known where we are not appointed
 * @param other the collector who wrongly sent data, or the Supplier wrongly named
 */
public record ExceptionRecord(
        Mpan mpan,
        ExceptionType check,
        @Nullable String collector,
        @Nullable String supplier,
        @Nullable String other,
        @Nullable String gspGroup) {}

package hhda.aggregation;

import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.ParticipantId;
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
        @Nullable ParticipantId collector,
        @Nullable ParticipantId supplier,
        @Nullable ParticipantId other,
        @Nullable GspGroup gspGroup) {}

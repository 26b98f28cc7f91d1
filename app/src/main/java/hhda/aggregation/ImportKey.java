package hhda.aggregation;

import hhda.market.GspGroup;
import hhda.market.ParticipantId;
import org.jspecify.annotations.Nullable;

/**
 * The finest level at which a run's {@link ImportEnergy} is added up.
 *
 * @param collector null if the energy was read from a run's totals, which are not split by collector
 */
public record ImportKey(
        GspGroup gspGroup, ParticipantId supplier, @Nullable ParticipantId collector, String measurementClass) {}

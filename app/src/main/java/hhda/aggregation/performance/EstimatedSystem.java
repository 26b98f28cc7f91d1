package hhda.aggregation.performance;

import hhda.market.Mpan;
import hhda.market.ParticipantId;

/**
 * One Metering System's estimated import over some days.
 *
 * @param collector the one appointed on the last of those days
 * @param defaultWh the part of the estimates that was made up by default
 */
public record EstimatedSystem(Mpan mpan, ParticipantId collector, int days, long estimatedWh, long defaultWh) {
    EstimatedSystem plusLater(EstimatedSystem later) {
        return new EstimatedSystem(
                mpan, later.collector, days + later.days, estimatedWh + later.estimatedWh, defaultWh + later.defaultWh);
    }
}

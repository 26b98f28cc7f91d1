package hhda.registration.history;

import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.ParticipantId;

/** What the registration service says of a Metering System, as far as Settlement cares. Many share one. */
public record RegistrationDetails(
        ParticipantId supplier,
        ParticipantId collector,
        String measurementClass,
        String status,
        LossClassId lossClass,
        GspGroup gspGroup) {
    public boolean isEnergised() {
        return status.equals("E");
    }
}

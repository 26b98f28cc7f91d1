package hhda.registration.history;

import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.MeasurementClassId;
import hhda.market.ParticipantId;

/** What the registration service says of a Metering System, as far as Settlement cares. Many share one. */
public record RegistrationDetails(
        ParticipantId supplier,
        ParticipantId collector,
        MeasurementClassId measurementClass,
        EnergisationStatus status,
        LossClassId lossClass,
        GspGroup gspGroup) {
    public boolean isEnergised() {
        return status == EnergisationStatus.ENERGISED;
    }
}

package hhda.registration.history;

import hhda.market.LossClassId;

/** What the registration service says of a Metering System, as far as Settlement cares. Many share one. */
public record RegistrationDetails(
        String supplier,
        String collector,
        String measurementClass,
        String status,
        LossClassId lossClass,
        String gspGroup) {
    public boolean isEnergised() {
        return status.equals("E");
    }
}

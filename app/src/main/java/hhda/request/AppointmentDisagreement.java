package hhda.request;

import hhda.market.ParticipantId;
import java.time.LocalDate;

/**
 * Where what we agreed with a Supplier differs from what the registration service says, which alone decides what is aggregated.
 *
 * @param date the agreed start, the registered start, or the end that the Supplier gave
 */
public record AppointmentDisagreement(Nature nature, String mpan, ParticipantId supplier, LocalDate date) {
    public enum Nature {
        NEVER_REGISTERED("Agreed, but never registered"),
        NEVER_AGREED("Registered, but never agreed"),
        STILL_OPEN("Terminated, but still open");

        private final String title;

        Nature(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }
}

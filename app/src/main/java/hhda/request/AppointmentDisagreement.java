package hhda.request;

import static hhda.store.schema.Tables.RELATIONSHIP;
import static hhda.store.schema.Tables.REQUEST;
import static hhda.store.schema.Tables.REQUEST_DECISION;
import hhda.market.ParticipantId;
import hhda.paging.PagedQuery;
import hhda.store.Database;
import hhda.store.SqlPagedQuery;
import hhda.store.schema.tables.Relationship;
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

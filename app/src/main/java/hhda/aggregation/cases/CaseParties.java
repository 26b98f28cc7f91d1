package hhda.aggregation.cases;

import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who is concerned in one day of a case.
 *
 * @param collector the registered collector, as is the Supplier; neither is known where we are not appointed
 * @param other the collector who wrongly sent data, or the Supplier wrongly named
 */
public record CaseParties(
        @Nullable ParticipantId collector,
        @Nullable ParticipantId supplier,
        @Nullable ParticipantId other) {
    /** Those whose business the day is. A Supplier that was only wrongly named is not one, since the Metering System is another's. */
    public List<Participant> concerned(CaseCheck check) {
        List<Participant> parties = new ArrayList<>();
        if (collector != null) {
            parties.add(new Participant(MarketRole.HHDC, collector));
        }
        if (other != null && check != CaseCheck.WRONG_SUPPLIER) {
            parties.add(new Participant(MarketRole.HHDC, other));
        }
        if (supplier != null) {
            parties.add(new Participant(MarketRole.SUPPLIER, supplier));
        }
        return parties;
    }

    /** The registered collector or, where we are not appointed, the one that is sending. */
    public @Nullable ParticipantId collectorOrSender() {
        return collector == null ? other : collector;
    }
}

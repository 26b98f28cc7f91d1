package hhda.aggregation.cases;

import hhda.market.Participant;
import java.time.LocalDate;

/** One check failing for one Metering System on one day. A day has two of these if two collectors wrongly sent it. */
public record CaseDay(CaseKey key, LocalDate day, CaseParties parties, long wh) {
    public boolean concerns(Participant party) {
        return parties.concerned(key.check()).contains(party);
    }
}

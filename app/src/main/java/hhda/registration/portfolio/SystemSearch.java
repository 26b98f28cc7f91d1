package hhda.registration.portfolio;

import hhda.market.Mpan;
import hhda.registration.history.RelationshipType;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * A search for Metering Systems, deleted ones too.
 *
 * @param digits any part of the MPAN
 * @param values what they must have on the day, which must then be within our appointment
 */
public record SystemSearch(String digits, LocalDate day, Map<RelationshipType, String> values) {
    public static final List<RelationshipType> TYPES = List.of(
            RelationshipType.SUP,
            RelationshipType.DCA,
            RelationshipType.GGP,
            RelationshipType.MCL,
            RelationshipType.EST,
            RelationshipType.LLF);

    /** A Metering System with its values on the day; it has none if we were not appointed then. */
    public record Found(Mpan mpan, boolean deleted, Map<RelationshipType, String> values) {
        public String standing() {
            if (deleted) {
                return "Deleted";
            }
            return values.isEmpty() ? "Not appointed" : "Appointed";
        }
    }
}

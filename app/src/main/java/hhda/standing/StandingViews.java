package hhda.standing;

import hhda.market.BmUnit;
import hhda.market.DateRange;
import hhda.market.GspGroup;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.OptionalInt;

/** Typed views of the standing rows that rules read. The rows themselves hold only text. */
public final class StandingViews {
    private StandingViews() {}

    public record ParticipantRole(ParticipantId participant, MarketRole role, OptionalInt shortCode, DateRange dates) {
        public static ParticipantRole of(StandingRow row) {
            String shortCode = row.get(StandingColumn.SHORT_CODE);
            return new ParticipantRole(
                    new ParticipantId(row.get(StandingColumn.PARTICIPANT)),
                    new MarketRole(row.get(StandingColumn.ROLE)),
                    shortCode.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(shortCode)),
                    row.dates());
        }

        public boolean isDistributor() {
            return role.equals(MarketRole.DISTRIBUTOR);
        }
    }

    public record AgentAppointment(ParticipantId agent, DateRange dates) {
        static AgentAppointment of(StandingRow row) {
            return new AgentAppointment(new ParticipantId(row.get(StandingColumn.AGENT)), row.dates());
        }
    }

    public record SupplierBmUnit(
            ParticipantId supplier, GspGroup gspGroup, BmUnit unit, boolean base, DateRange dates) {
        public static SupplierBmUnit of(StandingRow row) {
            return new SupplierBmUnit(
                    new ParticipantId(row.get(StandingColumn.SUPPLIER)),
                    new GspGroup(row.get(StandingColumn.GSP_GROUP)),
                    new BmUnit(row.get(StandingColumn.BM_UNIT)),
                    isYes(row, StandingColumn.BASE),
                    row.dates());
        }
    }

    /** A measurement class, and whether a D0040 also reports it by loss factor class. */
    public record MeasurementClass(Market market, boolean byLossClass, DateRange dates) {
        static MeasurementClass of(StandingRow row) {
            return new MeasurementClass(
                    Market.valueOf(row.get(StandingColumn.MARKET)), isYes(row, StandingColumn.BY_CLASS), row.dates());
        }
    }

    public record DefaultEac(String measurementClass, BigDecimal mwhAYear) {
        private static final BigDecimal PERIODS_A_YEAR = BigDecimal.valueOf(17_520);

        public static DefaultEac of(StandingRow row) {
            return new DefaultEac(row.key(), new BigDecimal(row.get(StandingColumn.EAC)));
        }

        /** BSCP503 4.3 c: a period's share, to the nearest kWh. */
        public long kwhAPeriod() {
            return mwhAYear.movePointRight(3)
                    .divide(PERIODS_A_YEAR, 0, RoundingMode.HALF_UP)
                    .longValueExact();
        }
    }

    public record TimetableEntry(LocalDate settlementDay, LocalDate deadline) {
        public static TimetableEntry of(StandingRow row) {
            return new TimetableEntry(
                    LocalDate.parse(row.get(StandingColumn.SETTLEMENT_DAY)),
                    LocalDate.parse(row.get(StandingColumn.DEADLINE)));
        }
    }

    private static boolean isYes(StandingRow row, StandingColumn column) {
        return row.get(column).equals("Y");
    }
}

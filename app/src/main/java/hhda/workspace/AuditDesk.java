package hhda.workspace;

import hhda.market.Dates;
import hhda.market.Refusal;
import hhda.market.SettlementDay;
import hhda.store.Ledger;
import hhda.store.LedgerEntry;
import hhda.store.LedgerFilter;
import hhda.store.Listing;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;

/** The ledger. */
public final class AuditDesk {
    private final Office office;

    AuditDesk(Office office) {
        this.office = office;
    }

    public Listing<LedgerEntry> list(LedgerFilter filter) {
        return Ledger.list(office.database, filter);
    }

    public Ledger.Head head() {
        return office.database.read(sql -> new Ledger(sql).head());
    }

    /** The entry that an entry number or a time stands for. A time with no zone is British; a bare date is its end. */
    public long knownAt(String point) {
        String text = point.strip();
        if (text.matches("[0-9]{1,18}")) {
            if (Long.parseLong(text) > head().entry()) {
                throw new Refusal("There is no entry " + text + ": the ledger ends at " + head().entry() + ".");
            }
            return Long.parseLong(text);
        }
        Instant time = instant(text);
        return office.database.read(sql -> new Ledger(sql).entryAt(time));
    }

    private static Instant instant(String text) {
        if (!text.contains(":")) {
            return Dates.parse(text)
                    .plusDays(1)
                    .atStartOfDay(SettlementDay.ZONE)
                    .toInstant()
                    .minusMillis(1);
        }
        try {
            return DateTimeFormatter.ISO_DATE_TIME
                    .withZone(SettlementDay.ZONE)
                    .parse(text.replace(' ', 'T'), Instant::from);
        } catch (DateTimeException e) {
            throw new Refusal("'" + text + "' is neither an entry number nor a time such as 2026-06-15T09:30.", e);
        }
    }
}

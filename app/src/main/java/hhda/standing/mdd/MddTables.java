package hhda.standing.mdd;

import hhda.exchange.Loading;
import hhda.exchange.TableHandler;
import hhda.exchange.inbound.MddVersions;
import hhda.flow.Fault;
import hhda.flow.FaultyFile;
import hhda.flow.Lines;
import hhda.market.Market;
import hhda.standing.Identity;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.store.Ledger;
import java.io.IOException;
import java.util.Collection;
import java.util.regex.Pattern;

/** Loads the tables of Elexon's MDD CSV export, passing over the many that an aggregator does not use. */
public final class MddTables implements TableHandler {
    private static final long MAX_BYTES = 50_000_000;
    private static final Pattern VERSIONED = Pattern.compile("[a-z_ ]+_[0-9]{1,4}([ -][0-9]{1,2})?\\.csv");
    /** With no version in its name, one of the other tables is known by the export's way of heading columns. */
    private static final Pattern MDD_HEADING =
            Pattern.compile("(?i).*(effective (from|to)|market participant|gsp group|profile class|time pattern regime|"
                    + "standard settlement configuration|\\bmtc\\b|meter timeswitch|settlement (code|date)|day type|season id|teleswitch|regression coefficient|"
                    + "consumption component|measurement (class|quantity)|energisation status|bm unit).*[,;\\t].*");

    @Override
    public boolean recognises(String name, Lines lines) throws IOException {
        while (lines.number() < 10 && lines.next()) {
            String line = lines.text();
            // A flow with a broken header must not pass as an unused table, whatever it is called.
            if (line.startsWith("ZHV|") || line.startsWith("ZHD|")) {
                return false;
            }
            if (line.length() < 2000 && MDD_HEADING.matcher(line).matches()) {
                return true;
            }
        }
        return VERSIONED.matcher(MddVersions.originalName(name)).matches()
                || MddTable.named(name).isPresent();
    }

    @Override
    public String load(Lines lines, Loading loading) throws IOException {
        Market market = Identity.read(loading.tx().sql()).market();
        String name = loading.file().arrival().name();
        MddReader.Heading heading = MddReader.findHeading(lines, market).orElse(null);
        if (heading == null) {
            MddTable.named(name).filter(table -> table.kind().isFor(market)).ifPresent(table -> {
                throw new FaultyFile(table.wrongHeader(1));
            });
            return "An MDD table that an aggregator does not use.";
        }
        if (loading.file().arrival().size() > MAX_BYTES) {
            throw new FaultyFile(Fault.at(1, "an MDD table cannot be larger than 50 MB"));
        }
        Collection<StandingRow> rows = MddReader.read(heading, lines);
        MddWarnings warnings = new MddWarnings();
        StandingStore store = new StandingStore(loading.tx().sql(), Ledger.NOW);
        String note = new MddTableUpdate(
                        heading.table(), rows, store, loading.tx().entry(), warnings)
                .apply(loading.file().arrival());
        warnings.reportTo(loading);
        return note;
    }
}

package hhda.standing.mdd;

import hhda.exchange.FileLoad;
import hhda.exchange.TableHandler;
import hhda.exchange.inbound.MddVersionNames;
import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.flow.LineReader;
import hhda.market.Market;
import hhda.standing.StandingRow;
import hhda.standing.StandingStore;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Ledger;
import java.io.IOException;
import java.util.Collection;
import java.util.regex.Pattern;

/** Loads the tables of Elexon's MDD CSV export, passing over the many that an aggregator does not use. */
public final class MddTableLoader implements TableHandler {
    private static final long MAX_BYTES = 50_000_000;
    private static final Pattern VERSIONED = Pattern.compile("[a-z_ ]+_[0-9]{1,4}([ -][0-9]{1,2})?\\.csv");
    /** With no version in its name, one of the other tables is known by the export's way of heading columns. */
    private static final Pattern MDD_HEADING =
            Pattern.compile("(?i).*(effective (from|to)|market participant|gsp group|profile class|time pattern regime|"
                    + "standard settlement configuration|\\bmtc\\b|meter timeswitch|settlement (code|date)|day type|season id|teleswitch|regression coefficient|"
                    + "consumption component|measurement (class|quantity)|energisation status|bm unit).*[,;\\t].*");

    @Override
    public boolean recognises(String name, LineReader lines) throws IOException {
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
        return VERSIONED.matcher(MddVersionNames.originalName(name)).matches()
                || MddTable.named(name).isPresent();
    }

    @Override
    public String load(LineReader lines, FileLoad load) throws IOException {
        Market market = WorkspaceIdentity.read(load.tx().sql()).market();
        String name = load.file().arrival().name();
        MddTableReader.Heading heading =
                MddTableReader.findHeading(lines, market).orElse(null);
        if (heading == null) {
            MddTable.named(name).filter(table -> table.kind().isFor(market)).ifPresent(table -> {
                throw new FaultyFile(table.wrongHeader(1));
            });
            return "An MDD table that an aggregator does not use.";
        }
        if (load.file().arrival().size() > MAX_BYTES) {
            throw new FaultyFile(FileFault.at(1, "an MDD table cannot be larger than 50 MB"));
        }
        Collection<StandingRow> rows = MddTableReader.read(heading, lines);
        MddWarnings warnings = new MddWarnings();
        StandingStore store = new StandingStore(load.tx().sql(), Ledger.NOW);
        String note = new MddTableUpdate(heading.table(), rows, store, load.tx().entry(), warnings)
                .apply(load.file().arrival());
        warnings.reportTo(load);
        return note;
    }
}

package hhda.standing.mdd;

import hhda.exchange.FileLoad;
import hhda.exchange.TableHandler;
import hhda.exchange.inbound.MddVersionNames;
import hhda.flow.FlowSource;
import hhda.flow.LineReader;
import hhda.market.Market;
import hhda.standing.StandingStore;
import hhda.standing.WorkspaceIdentity;
import hhda.standing.importing.TableLookalikes;
import hhda.standing.sheet.Sheet;
import hhda.standing.sheet.SheetReader;
import hhda.store.Ledger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Loads the tables of Elexon's MDD CSV export and its register of BM Units, and says how to import any other that we use. */
public final class MddTableLoader implements TableHandler {

    private static final Pattern VERSIONED = Pattern.compile("[a-z_ ]+_[0-9]{1,4}([ -][0-9]{1,2})?\\.csv");
    /** With no version in its name, one of the other tables is known by the export's way of heading columns. */
    private static final Pattern MDD_HEADING =
            Pattern.compile("(?i).*(effective (from|to)|market participant|gsp group|profile class|time pattern regime|"
                    + "standard settlement configuration|\\bmtc\\b|meter timeswitch|settlement (code|date)|day type|season id|teleswitch|regression coefficient|"
                    + "consumption component|measurement (class|quantity)|energisation status|bm unit).*[,;\\t].*");

    @Override
    public boolean recognises(String name, LineReader lines) throws IOException {
        List<String> top = new ArrayList<>();
        while (lines.number() < Sheet.HEADINGS_WITHIN && lines.next()) {
            String line = lines.text();
            top.add(line);
            // The only zips that are not unpacked are workbooks.
            if (lines.number() == 1 && line.startsWith("PK\3\4")) {
                return true;
            }
            // A flow with a broken header must not pass as an unused table, whatever it is called.
            if (line.startsWith("ZHV|") || line.startsWith("ZHD|")) {
                return false;
            }
            if (line.length() < 2000 && MDD_HEADING.matcher(line).matches()) {
                return true;
            }
        }
        List<Sheet> sheets = List.of(SheetReader.top(name, top));
        return VERSIONED.matcher(MddVersionNames.originalName(name)).matches()
                || MddTable.named(name).isPresent()
                || TableLookalikes.asExported(sheets).isPresent()
                || TableLookalikes.byHeadings(sheets).isPresent()
                || TableLookalikes.byName(name).isPresent();
    }

    @Override
    public String load(FlowSource source, FileLoad load) throws IOException {
        Market market = WorkspaceIdentity.read(load.tx().sql()).market();
        MddWarnings warnings = new MddWarnings();
        String note = new ArrivedTable(source, load.file().arrival(), market, warnings)
                .applyTo(
                        new StandingStore(load.tx().sql(), Ledger.NOW),
                        load.tx().entry());
        warnings.reportTo(load);
        return note;
    }
}

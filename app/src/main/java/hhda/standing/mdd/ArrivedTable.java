package hhda.standing.mdd;

import hhda.exchange.FileArrival;
import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.flow.FlowSource;
import hhda.flow.LineReader;
import hhda.market.Market;
import hhda.standing.StandingKind;
import hhda.standing.StandingTables;
import hhda.standing.importing.BmUnitRegister;
import hhda.standing.importing.TableLookalikes;
import hhda.standing.sheet.Sheet;
import hhda.standing.sheet.SheetReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A file with no envelope, and what it does to standing data. Loading it and playing it again both come here. */
record ArrivedTable(FlowSource source, FileArrival arrival, Market market, MddWarnings warnings) {

    private static final String UNUSED = "An MDD table that an aggregator does not use.";

    /** Gives the file's note. If it throws {@link FaultyFile}, it has changed nothing. */
    String applyTo(StandingTables store, long entry) throws IOException {
        List<Sheet> top = SheetReader.top(source);
        // These come before the export's tables, because a table of BM Units can have all the columns of GSP Groups.
        if (BmUnitRegister.in(top).isPresent()) {
            return StandingKind.BM_UNIT.isFor(market) ? loadRegister(store, entry) : UNUSED;
        }
        Optional<StandingKind> lookalike = TableLookalikes.asExported(top).or(() -> TableLookalikes.byHeadings(top));
        if (lookalike.isPresent()) {
            return askForImport(lookalike.get());
        }
        if (arrival.isWorkbook()) {
            return askForImport(
                    TableLookalikes.byAllColumns(top)
                            .or(() -> TableLookalikes.byName(arrival.name()))
                            .orElseThrow(
                                    () -> new FaultyFile(
                                            FileFault.at(
                                                    1,
                                                    "it is a workbook with no headings that are known. If it holds standing data, choose Import on this file and match its columns"))));
        }
        Optional<MddTableUpdate> update = exportTable(store, entry);
        if (update.isPresent()) {
            return update.get().apply(arrival);
        }
        MddTable.named(arrival.name())
                .filter(table -> table.kind().isFor(market))
                .ifPresent(table -> {
                    throw new FaultyFile(table.wrongHeader(1));
                });
        return TableLookalikes.byName(arrival.name()).map(this::askForImport).orElse(UNUSED);
    }

    /** The update that it makes, if it is one of the tables that we use from Elexon's CSV export. */
    Optional<MddTableUpdate> exportTable(StandingTables store, long entry) throws IOException {
        try (LineReader lines = new LineReader(source.opener().open())) {
            Optional<MddTableReader.Heading> heading = MddTableReader.findHeading(lines, market);
            if (heading.isEmpty()) {
                return Optional.empty();
            }
            SheetReader.checkSize(source.size());
            return Optional.of(new MddTableUpdate(
                    heading.get().table(), MddTableReader.read(heading.get(), lines), store, entry, warnings));
        }
    }

    private String loadRegister(StandingTables store, long entry) throws IOException {
        BmUnitRegister register = BmUnitRegister.in(SheetReader.read(source)).orElseThrow();
        return new RegisterUpdate(register.supplierUnits(), store, entry, warnings).apply();
    }

    private String askForImport(StandingKind kind) {
        if (!kind.isFor(market)) {
            return UNUSED;
        }
        warnings.add(
                MddWarnings.Kind.TO_IMPORT,
                null,
                "this table changes nothing until it is imported into " + kind.title());
        return "This looks like a table for " + kind.title()
                + ", and nothing has been loaded from it. To import it, choose it on the"
                + " window's Files screen and then choose Import.";
    }
}

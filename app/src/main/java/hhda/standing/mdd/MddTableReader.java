package hhda.standing.mdd;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.flow.LineReader;
import hhda.market.DateRange;
import hhda.market.Market;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.sheet.CellValues;
import java.io.IOException;
import java.io.Reader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one table of the MDD export, as published or as a spreadsheet saved it. */
final class MddTableReader {
    private static final int HEADER_WITHIN = 10;
    private static final String UNPAIRED = "the quotation marks do not pair up";
    private static final int MAX_ROWS = 250_000;

    private final Heading heading;
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final List<FileFault> faults = new ArrayList<>();

    record Heading(MddTable table, char separator, List<Integer> positions, long line) {}

    private MddTableReader(Heading heading) {
        this.heading = heading;
    }

    /** Looks past any title for a header that we know. One of ours that has lost a column is a fault. */
    static Optional<Heading> findHeading(LineReader lines, Market market) throws IOException {
        Optional<FileFault> incomplete = Optional.empty();
        while (lines.number() < HEADER_WITHIN && lines.next()) {
            for (char separator : new char[] {',', ';', '\t'}) {
                List<String> header = List.of(lines.text().split(String.valueOf(separator), -1));
                for (MddTable table : MddTable.values()) {
                    List<Integer> positions = table.positionsIn(header);
                    if (!positions.contains(-1)) {
                        return Optional.of(new Heading(table, separator, positions, lines.number()))
                                .filter(found -> table.kind().isFor(market));
                    }
                    if (incomplete.isEmpty() && table.kind().isFor(market) && table.isMarkedBy(positions)) {
                        incomplete = Optional.of(table.wrongHeader(lines.number()));
                    }
                }
            }
        }
        if (incomplete.isPresent()) {
            throw new FaultyFile(incomplete.get());
        }
        return Optional.empty();
    }

    /** Reads the rows after the heading, or throws with their faults. */
    static Collection<StandingRow> read(Heading heading, LineReader lines) throws IOException {
        return new MddTableReader(heading).parse(new TableTextReader(lines));
    }

    private Collection<StandingRow> parse(Reader text) throws IOException {
        Map<String, StandingRow> rows = new LinkedHashMap<>();
        long line = heading.line();
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(heading.separator())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            for (Iterator<CsvRecord> records = csv.iterator(); faults.size() < FaultyFile.MAX_FAULTS; ) {
                CsvRecord record = records.next();
                if (record.getFields().equals(List.of(TableTextReader.END))) {
                    break;
                }
                line = heading.line() + record.getStartingLineNumber();
                if (record.getField(record.getFieldCount() - 1).endsWith(TableTextReader.END + "\n")) {
                    faults.add(FileFault.at(line, UNPAIRED));
                    break;
                }
                add(record.getFields(), line, rows);
            }
        } catch (CsvParseException e) {
            // The parser wraps whatever stopped the stream, such as too long a line or the user cancelling.
            if (e.getCause() instanceof RuntimeException cause && !(cause instanceof CsvParseException)) {
                throw cause;
            }
            faults.add(FileFault.at(line + 1, UNPAIRED));
        }
        if (faults.isEmpty() && rows.isEmpty()) {
            faults.add(FileFault.at(line, "the table has a header but no rows"));
        }
        if (!faults.isEmpty()) {
            throw new FaultyFile(faults);
        }
        return rows.values();
    }

    private void add(List<String> cells, long line, Map<String, StandingRow> rows) {
        StandingRow row = cells.stream().allMatch(String::isBlank) ? null : row(cells, line);
        StandingRow other =
                row == null ? null : rows.put(row.key() + " " + row.dates().from(), row);
        if (other != null && !other.equals(row)) {
            faults.add(FileFault.at(line, other.key() + " is given twice with the same start and different details"));
        }
        if (rows.size() > MAX_ROWS) {
            throw new FaultyFile(
                    FileFault.at(line, "an MDD table cannot have more than " + Words.number(MAX_ROWS) + " rows"));
        }
    }

    private @Nullable StandingRow row(List<String> cells, long line) {
        StandingKind kind = heading.table().kind();
        int attributes = kind.attributes().size();
        List<String> values = new ArrayList<>();
        DateRange range = DateRange.ALWAYS;
        for (int column = 0; column < heading.positions().size(); column++) {
            int position = heading.positions().get(column);
            // A spreadsheet drops empty cells from the end of a row.
            String cell = position < cells.size() ? cells.get(position) : "";
            try {
                if (column < attributes) {
                    StandingColumn attribute = kind.attributes().get(column);
                    values.add(attribute.clean(attribute == StandingColumn.NAME ? cell : CellValues.id(cell)));
                } else if (column == attributes) {
                    range = DateRange.of(date(cell), null);
                } else if (!cell.isBlank()) {
                    range = new DateRange(range.from(), date(cell));
                }
            } catch (Refusal e) {
                faults.add(new FileFault(
                        line,
                        null,
                        heading.table().columns().get(column),
                        e.getMessage().replaceFirst("\\.$", "")));
                return null;
            }
        }
        return StandingRow.of(kind, values, range);
    }

    private LocalDate date(String cell) {
        return dates.computeIfAbsent(cell, CellValues::date);
    }
}

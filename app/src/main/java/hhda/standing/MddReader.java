package hhda.standing;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import hhda.flow.Fault;
import hhda.flow.FaultyFile;
import hhda.flow.Lines;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Refusal;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one table of the MDD export, as published or as a spreadsheet saved it. */
final class MddReader {
    private static final int HEADER_WITHIN = 10;
    private static final int MAX_CHARACTERS = 50_000_000;
    private static final Pattern MIDNIGHT = Pattern.compile("[ T]0?0:00(:00)?$");

    private final Heading heading;
    private final Map<String, LocalDate> dates = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    record Heading(MddTable table, char separator, List<Integer> positions, long line) {}

    private MddReader(Heading heading) {
        this.heading = heading;
    }

    /** Looks past any title for a header that we know. */
    static Optional<Heading> findHeading(Lines lines) throws IOException {
        while (lines.number() < HEADER_WITHIN && lines.next()) {
            for (char separator : new char[] {',', ';', '\t'}) {
                List<String> header = List.of(lines.text().split(String.valueOf(separator), -1));
                for (MddTable table : MddTable.values()) {
                    List<Integer> positions = table.positionsIn(header);
                    if (!positions.contains(-1)) {
                        return Optional.of(new Heading(table, separator, positions, lines.number()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Reads the rows after the heading, or throws with their faults. */
    static Collection<StandingRow> read(Heading heading, Lines lines) throws IOException {
        StringBuilder text = new StringBuilder();
        while (lines.next()) {
            if (text.append(lines.text()).append('\n').length() > MAX_CHARACTERS) {
                throw new FaultyFile(Fault.at(lines.number(), "an MDD table cannot be larger than 50 MB"));
            }
        }
        return new MddReader(heading).parse(text.toString());
    }

    private Collection<StandingRow> parse(String text) throws IOException {
        Map<String, StandingRow> rows = new LinkedHashMap<>();
        long line = heading.line();
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(heading.separator())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            for (Iterator<CsvRecord> records = csv.iterator();
                    records.hasNext() && faults.size() < FaultyFile.MAX_FAULTS; ) {
                CsvRecord record = records.next();
                line = heading.line() + record.getStartingLineNumber();
                StandingRow row =
                        record.getFields().stream().allMatch(String::isBlank) ? null : row(record.getFields(), line);
                StandingRow other = row == null
                        ? null
                        : rows.put(row.key() + " " + row.dates().from(), row);
                if (other != null && !other.equals(row)) {
                    faults.add(
                            Fault.at(line, other.key() + " is given twice with the same start and different details"));
                }
            }
        } catch (CsvParseException e) {
            faults.add(Fault.at(line + 1, "the quotation marks do not pair up"));
        }
        if (faults.isEmpty() && rows.isEmpty()) {
            faults.add(Fault.at(line, "the table has a header but no rows"));
        }
        if (!faults.isEmpty()) {
            throw new FaultyFile(faults);
        }
        return rows.values();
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
                    values.add(kind.attributes().get(column).clean(cell));
                } else if (column == attributes) {
                    range = DateRange.of(date(cell), null);
                } else if (!cell.isBlank()) {
                    range = new DateRange(range.from(), date(cell));
                }
            } catch (Refusal e) {
                faults.add(new Fault(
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
        return dates.computeIfAbsent(
                cell, text -> Dates.parse(MIDNIGHT.matcher(text.strip()).replaceFirst("")));
    }
}

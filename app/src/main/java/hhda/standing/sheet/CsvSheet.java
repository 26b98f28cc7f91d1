package hhda.standing.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** Splits lines of text into cells, at whichever of comma, semicolon and tab they use. */
final class CsvSheet {

    /** Follows the last line. It reads as a row of its own only if every quotation before it is closed. */
    private static final String END = "\u001a";

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t');
    private static final int LINES_SAMPLED = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    /** An export puts an apostrophe before text that a spreadsheet would run as a formula. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[-=+@])");

    /** Some programs write an id as ="007" to keep its zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("^=\"([0-9]+)\"$");

    private final String name;
    private final char separator;
    private final List<Sheet.Row> rows = new ArrayList<>();

    private CsvSheet(String name, List<String> lines) {
        this.name = name;
        this.separator = separatorOf(lines.subList(0, Math.min(lines.size(), LINES_SAMPLED)));
    }

    static Sheet whole(String name, List<String> lines) {
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).contains("\0")) {
                throw new FaultyFile(FileFault.at(line + 1L, "it is not text. Save the table as CSV or XLSX"));
            }
        }
        CsvSheet csv = new CsvSheet(name, lines);
        OptionalLong unpaired = csv.parse(lines);
        if (unpaired.isPresent()) {
            throw new FaultyFile(FileFault.at(unpaired.getAsLong(), "the quotation marks do not pair up"));
        }
        return csv.sheet();
    }

    static Sheet asFarAsSound(String name, List<String> lines) {
        CsvSheet csv = new CsvSheet(name, lines);
        csv.parse(lines);
        return csv.sheet();
    }

    private Sheet sheet() {
        return new Sheet(name, rows, separator == ';');
    }

    /** The one that is on the most lines, since the headings have no decimal comma. Of two, the more frequent. */
    private static char separatorOf(List<String> lines) {
        List<String> bare =
                lines.stream().map(line -> QUOTED.matcher(line).replaceAll("")).toList();
        ToLongFunction<Character> linesWith = separator ->
                bare.stream().filter(line -> line.indexOf(separator) >= 0).count();
        ToLongFunction<Character> uses = separator -> bare.stream()
                .flatMapToInt(String::chars)
                .filter(each -> each == separator)
                .count();
        return Collections.max(SEPARATORS, Comparator.comparingLong(linesWith).thenComparingLong(uses));
    }

    /** Gathers the rows, and gives the line at which quotation marks stopped it, if they did. */
    private OptionalLong parse(List<String> lines) {
        long next = 1;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(String.join("\n", lines) + "\n" + END)) {
            for (CsvRecord record : csv) {
                if (record.getFields().equals(List.of(END))) {
                    return OptionalLong.empty();
                }
                if (record.getField(record.getFieldCount() - 1).endsWith("\n" + END)) {
                    break;
                }
                long line = record.getStartingLineNumber();
                SheetReader.addUnlessBlank(
                        new Sheet.Row(
                                line,
                                record.getFields().stream().map(CsvSheet::plain).toList()),
                        rows);
                next = line
                        + String.join("", record.getFields())
                                .chars()
                                .filter(each -> each == '\n')
                                .count()
                        + 1;
            }
            return OptionalLong.of(next);
        } catch (CsvParseException | IOException unpaired) {
            return OptionalLong.of(next);
        }
    }

    private static String plain(String cell) {
        String unguarded = FORMULA_GUARD.matcher(Sheet.trimmed(cell)).replaceFirst("");
        return TEXT_FORMULA.matcher(unguarded).replaceFirst("$1");
    }
}

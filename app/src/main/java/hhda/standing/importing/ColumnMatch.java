package hhda.standing.importing;

import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.sheet.Sheet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a sheet is to be read as one table of standing data.
 *
 * @param rowsAbove how many of the sheet's rows come before its data. The last of them holds the headings
 * @param columns the column of each field that has one, counted from 0
 */
public record ColumnMatch(StandingKind kind, Sheet sheet, int rowsAbove, Map<ImportField, Integer> columns) {

    private static final int LETTERS = 26;
    private static final Comparator<ColumnMatch> BY_FIT = Comparator.comparingInt(
                    (ColumnMatch match) -> match.columns.size())
            .thenComparing(match -> match.missingKeys().isEmpty());

    /** The best guess among some sheets, of which there must be at least one. Of two, the earlier. */
    public static ColumnMatch guess(StandingKind kind, List<Sheet> sheets) {
        return best(sheets.stream().map(sheet -> guess(kind, sheet)).toList());
    }

    public static ColumnMatch guess(StandingKind kind, Sheet sheet) {
        List<ColumnMatch> matches = IntStream.rangeClosed(1, sheet.top().size())
                .mapToObj(rowsAbove -> guess(kind, sheet, rowsAbove))
                .filter(match -> !match.columns.isEmpty())
                .toList();
        // Taking a row of data for the headings would lose it without a word.
        return matches.isEmpty() ? guess(kind, sheet, 0) : best(matches);
    }

    public static ColumnMatch guess(StandingKind kind, Sheet sheet, int rowsAbove) {
        List<String> headings =
                rowsAbove == 0 ? List.of() : sheet.rows().get(rowsAbove - 1).cells();
        return new ColumnMatch(kind, sheet, rowsAbove, Map.copyOf(HeadingGuesser.guess(kind, headings)));
    }

    static ColumnMatch best(List<ColumnMatch> matches) {
        return Collections.max(matches, BY_FIT);
    }

    /** The same with a field in another column, or in none. */
    public ColumnMatch with(ImportField field, Optional<Integer> column) {
        Map<ImportField, Integer> changed = new HashMap<>(columns);
        changed.remove(field);
        column.ifPresent(chosen -> changed.put(field, chosen));
        return new ColumnMatch(kind, sheet, rowsAbove, Map.copyOf(changed));
    }

    public Optional<Integer> columnOf(ImportField field) {
        return Optional.ofNullable(columns.get(field));
    }

    /** The fields that have a column, in the table's order. */
    List<ImportField> matched() {
        return ImportField.allOf(kind).stream().filter(columns::containsKey).toList();
    }

    List<ImportField> missingKeys() {
        return ImportField.keyOf(kind).stream()
                .filter(field -> !columns.containsKey(field))
                .toList();
    }

    List<Sheet.Row> data() {
        return sheet.rows().subList(rowsAbove, sheet.rows().size());
    }

    /** How many columns there are to choose from. */
    public int width() {
        return sheet.top().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    List<String> headings() {
        return rowsAbove == 0 ? List.of() : sheet.rows().get(rowsAbove - 1).cells();
    }

    String heading(int column) {
        return column < headings().size() ? headings().get(column) : "";
    }

    /** A column as a spreadsheet letters it, with its heading, or else with its first value. */
    public String describe(int column) {
        String label = heading(column);
        if (label.isEmpty() && !data().isEmpty()) {
            label = data().get(0).cell(column);
        }
        return label.isEmpty() ? letters(column) : letters(column) + ": " + label.replaceAll("\\s+", " ");
    }

    static String letters(int column) {
        String before = column < LETTERS ? "" : letters(column / LETTERS - 1);
        return before + (char) ('A' + column % LETTERS);
    }

    /** Default EACs are held in MWh, and are often published in kWh. */
    boolean hasEacInKwh() {
        return columnOf(ImportField.of(StandingColumn.EAC))
                .filter(column -> heading(column).toLowerCase(Locale.ROOT).contains("kwh"))
                .isPresent();
    }
}

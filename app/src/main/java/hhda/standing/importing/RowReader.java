package hhda.standing.importing;

import hhda.market.DateRange;
import hhda.market.Refusal;
import hhda.standing.StandingColumn;
import hhda.standing.StandingRow;
import hhda.standing.sheet.CellValues;
import hhda.standing.sheet.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns one line of a sheet into a row. What has no column is taken from the row that is held. */
record RowReader(ColumnMatch match, Map<String, List<StandingRow>> heldByKey) {

    /** Throws a refusal that says what is wrong with the line. */
    StandingRow read(Sheet.Row line) {
        checkNothingBeyondHeadings(line);
        String key = ImportField.keyOf(match.kind()).stream()
                .map(field -> value(field, line))
                .collect(Collectors.joining("/"));
        DateRange dates = DateRange.of(day(ImportField.FROM, line), day(ImportField.TO, line));
        Optional<StandingRow> held = nearestHeld(key, dates);
        List<String> values = new ArrayList<>();
        for (StandingColumn attribute : match.kind().attributes()) {
            ImportField field = ImportField.of(attribute);
            values.add(
                    match.columnOf(field).isPresent()
                            ? spelledAsHeld(field, value(field, line), held)
                            : heldValue(field, held));
        }
        return StandingRow.of(match.kind(), values, dates);
    }

    /** An unquoted comma, as in 1,500, moves the rest of its line one column on. */
    private void checkNothingBeyondHeadings(Sheet.Row line) {
        int lastUsed = Math.max(
                match.headings().size() - 1, Collections.max(match.columns().values()));
        for (int column = lastUsed + 1;
                match.rowsAbove() > 0 && column < line.cells().size();
                column++) {
            if (!line.cell(column).isEmpty()) {
                throw new Refusal("'" + line.cell(column) + "' is in column " + ColumnMatch.letters(column)
                        + ", which has no heading. A value may have been split at a comma.");
            }
        }
    }

    private @Nullable LocalDate day(ImportField field, Sheet.Row line) {
        String day = value(field, line);
        return day.isEmpty() ? null : LocalDate.parse(day);
    }

    private String value(ImportField field, Sheet.Row line) {
        String cell = match.columnOf(field).map(line::cell).orElse("");
        if (cell.isEmpty() && field.mayBeEmpty()) {
            return "";
        }
        if (cell.isEmpty()) {
            throw new Refusal(field.title() + " is empty.");
        }
        try {
            boolean decimalComma = match.sheet().decimalComma();
            if (field.type() == StandingColumn.EAC && match.hasEacInKwh()) {
                return field.type()
                        .clean(CellValues.number(cell, decimalComma)
                                .movePointLeft(3)
                                .stripTrailingZeros()
                                .toPlainString());
            }
            return CellValues.clean(field.type(), cell, decimalComma);
        } catch (Refusal e) {
            throw new Refusal(field.title() + ": " + e.getMessage(), e);
        }
    }

    /** The held row that had last started by the first day, or else the earliest. */
    private Optional<StandingRow> nearestHeld(String key, DateRange dates) {
        List<StandingRow> held = heldByKey.getOrDefault(key, List.of());
        Comparator<StandingRow> byStart =
                Comparator.comparing(row -> row.dates().from());
        return held.stream()
                .filter(row -> !row.dates().from().isAfter(dates.from()))
                .max(byStart)
                .or(() -> held.stream().min(byStart));
    }

    /** A workbook gives 1500.50 back as 1500.5, which is no change. */
    private static String spelledAsHeld(ImportField field, String value, Optional<StandingRow> held) {
        return held.map(field::valueIn)
                .filter(kept -> field.isSame(kept, value))
                .orElse(value);
    }

    private static String heldValue(ImportField field, Optional<StandingRow> held) {
        if (held.isEmpty() && !field.mayBeEmpty()) {
            throw new Refusal("This row is new, so it needs a column for " + field.title() + ".");
        }
        return held.map(field::valueIn).orElse("");
    }
}

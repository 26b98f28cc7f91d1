package hhda.standing.importing;

import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.StandingKind;
import hhda.standing.sheet.CellValues;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * BSCP503 3.1.1 for an import: some of the rows that it changes are keyed again from the source. That catches a wrong
 * column, unit or order of day and month, each of which spoils a whole file.
 *
 * @param rows the first change, the last, and others spread between. None if nothing bears on Settlement
 */
public record SecondKeying(List<RowOutcome.Stored> rows, List<ImportField> fields) {

    /** Enough for the default EAC of every half hourly measurement class. */
    static final int MAX_ROWS = 5;

    public static SecondKeying of(ImportPlan plan) {
        List<RowOutcome.Stored> changes = plan.stored().stream()
                .filter(RowOutcome.Stored::bearsOnSettlement)
                .toList();
        List<RowOutcome.Stored> sample = changes.size() <= MAX_ROWS
                ? changes
                : IntStream.range(0, MAX_ROWS)
                        .mapToObj(step -> changes.get(step * (changes.size() - 1) / (MAX_ROWS - 1)))
                        .toList();
        StandingKind kind = plan.match().kind();
        return new SecondKeying(
                sample,
                plan.match().matched().stream()
                        .filter(field -> kind.isKeyedTwice(field.type()))
                        .toList());
    }

    /** Refuses unless what was typed, a value for each field of each row, agrees with the file. */
    void check(List<List<String>> typed) {
        List<String> differences = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<String> again = row < typed.size() ? typed.get(row) : List.of();
            List<String> differing = new ArrayList<>();
            for (int column = 0; column < fields.size(); column++) {
                ImportField field = fields.get(column);
                if (!agrees(
                        field, field.valueIn(rows.get(row).row()), column < again.size() ? again.get(column) : "")) {
                    differing.add(field.title());
                }
            }
            if (!differing.isEmpty()) {
                differences.add("line " + rows.get(row).line() + " in " + Words.list(differing));
            }
        }
        if (!differences.isEmpty()) {
            String others =
                    differences.size() == 1 ? "" : ", and from " + Words.count(differences.size() - 1L, "more line");
            throw new Refusal("What you keyed differs from " + differences.get(0) + others
                    + ". Check it, the file and the columns against the source. Nothing was imported.");
        }
    }

    private static boolean agrees(ImportField field, String value, String again) {
        try {
            return again.isBlank()
                    ? value.isEmpty()
                    : field.isSame(value, CellValues.clean(field.type(), again.strip(), false));
        } catch (Refusal unreadable) {
            return false;
        }
    }

    /** A sentence for the ledger, or nothing. */
    String describe() {
        if (rows.isEmpty()) {
            return "";
        }
        return (rows.size() == 1 ? " Line " : " Lines ")
                + Words.list(rows.stream().map(RowOutcome::line).toList()) + (rows.size() == 1 ? " was" : " were")
                + " keyed again from the source.";
    }
}

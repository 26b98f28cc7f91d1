package hhda.standing.sheet;

import java.util.List;

/**
 * The text of a CSV file or of one sheet of a workbook, without its empty rows.
 *
 * @param name the sheet's name, or for a CSV file the file's
 * @param decimalComma whether it may write 1.5 as 1,5, as a file with semicolons does
 */
public record Sheet(String name, List<Row> rows, boolean decimalComma) {

    /** Headings are looked for among this many rows, since a title may come first. */
    public static final int HEADINGS_WITHIN = 20;

    /** Its line is the one that an editor or a spreadsheet shows. */
    public record Row(long line, List<String> cells) {

        /** A spreadsheet drops empty cells from the end of a row. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    /** The rows that could be the headings. */
    public List<Row> top() {
        return rows.subList(0, Math.min(rows.size(), HEADINGS_WITHIN));
    }

    /** Takes off the spaces around a cell, including the no-break ones that come with text pasted from the web. */
    static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }
}

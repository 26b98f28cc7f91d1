package hhda.standing.sheet;

import hhda.market.Dates;
import hhda.market.Refusal;
import hhda.standing.StandingColumn;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Undoes what spreadsheets do to values, and refuses what could be read in two ways. */
public final class CellValues {

    private static final Pattern MIDNIGHT = Pattern.compile("(?i)[ T](0?0:00(:00(\\.0+)?)?Z?|12:00(:00)? AM)$");
    private static final Pattern DAY_NUMBER = Pattern.compile("[0-9]{5}(\\.0+)?");
    private static final Pattern EMPTY_DECIMALS = Pattern.compile("^([0-9]+)\\.0+$");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=[0-9])\\h(?=[0-9]{3}(?![0-9]))");
    private static final Pattern ONE_MARK_THREE_DIGITS = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern COMMA_THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}(,[0-9]{3})+(\\.[0-9]+)?");
    private static final Pattern COMMA_DECIMALS = Pattern.compile("([1-9][0-9]{0,2}(\\.[0-9]{3})+|[0-9]+),[0-9]+");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[0-9]{0,18}\\.?[0-9]{1,18}");
    private static final Set<String> YES = Set.of("Y", "YES", "T", "TRUE", "1");
    private static final Set<String> NO = Set.of("N", "NO", "F", "FALSE", "0");

    private CellValues() {}

    /** The value as it is stored, or a refusal that says what is wrong with it. */
    public static String clean(StandingColumn column, String cell, boolean decimalComma) {
        return switch (column) {
            case NAME -> column.clean(cell);
            case DATE, SETTLEMENT_DAY, DEADLINE, PAYMENT ->
                column.clean(date(cell).toString());
            case EAC -> column.clean(number(cell, decimalComma).toPlainString());
            case BASE, BY_CLASS -> column.clean(flag(cell));
            case SHORT_CODE -> column.clean(StandingColumn.padded(id(cell), 2));
            default -> column.clean(column.isNumber() ? id(cell).replaceFirst("^0(?=[1-9])", "") : id(cell));
        };
    }

    /** An id that a program took for a number, and so wrote as 12.0. */
    public static String id(String cell) {
        return EMPTY_DECIMALS.matcher(cell).replaceFirst("$1");
    }

    public static LocalDate date(String cell) {
        // Workbooks count from 1900 or from 1904, and a CSV file does not say which.
        if (DAY_NUMBER.matcher(cell).matches()) {
            throw new Refusal(
                    "'" + cell + "' is a spreadsheet's day number: format the column as dates and save it again.");
        }
        return Dates.parse(MIDNIGHT.matcher(cell.strip()).replaceFirst(""));
    }

    /** A number that is not negative, with no zeros after its last decimal. */
    public static BigDecimal number(String cell, boolean decimalComma) {
        String text = SPACED_THOUSANDS.matcher(cell.strip()).replaceAll("");
        if (decimalComma && ONE_MARK_THREE_DIGITS.matcher(text).matches()) {
            throw new Refusal("'" + cell + "' could have thousands or decimals, because the file has semicolons. "
                    + "Write it with no thousands mark, or save the table as XLSX.");
        }
        if (COMMA_THOUSANDS.matcher(text).matches()) {
            text = text.replace(",", "");
        } else if (decimalComma && COMMA_DECIMALS.matcher(text).matches()) {
            text = text.replace(".", "").replace(',', '.');
        }
        if (!PLAIN_NUMBER.matcher(text).matches()) {
            throw new Refusal("'" + cell + "' is not a number such as 1500 or 12.5.");
        }
        return new BigDecimal(text).stripTrailingZeros();
    }

    private static String flag(String cell) {
        String word = id(cell.strip()).toUpperCase(Locale.ROOT);
        if (YES.contains(word)) {
            return "Y";
        }
        return NO.contains(word) ? "N" : cell;
    }
}

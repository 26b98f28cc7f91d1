package hhda.standing;

import hhda.market.Dates;
import hhda.market.LossClassId;
import hhda.market.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One column of a standing data table, and what it may hold. */
public enum StandingColumn {
    PARTICIPANT("Participant", "[A-Z0-9_&]{1,4}", "a participant id of up to four capitals or digits"),
    DISTRIBUTOR("Distributor", "[A-Z0-9_&]{1,4}", "a participant id of up to four capitals or digits"),
    AGENT("Agent", "[A-Z0-9_&]{1,4}", "a participant id of up to four capitals or digits"),
    ROLE("Role", "[A-Z0-9]", "a one-character role code"),
    NAME("Name", "[^\\x1f]*", "text"),
    SHORT_CODE("Short code", "([0-9]{2})?", "two digits, or empty"),
    GSP_GROUP("GSP Group", "_[A-Z]", "a GSP Group id such as _C"),
    LOSS_CLASS(
            "Class",
            "0|[A-Za-z1-9][A-Za-z0-9]{0,2}",
            "one to three letters or digits (a spreadsheet turns ids such as 1E1 into numbers)"),
    INDICATOR("Indicator", "[A-D]", "A, B, C or D"),
    MEASUREMENT_CLASS("Measurement class", "[A-Z]", "one capital letter"),
    MARKET("Market", "HH|NHH", "HH or NHH"),
    BY_CLASS("By loss class", "[YN]", "Y or N"),
    EAC("MWh a year", "[0-9]{1,7}(\\.[0-9]{1,3})?", "a number of MWh"),
    QUANTITY("Quantity", "AI|AE", "AI or AE"),
    ACTUAL("Actual", "[1-9][0-9]?", "a class number from 1 to 99"),
    ACTUAL_SPECIFIC("Specific loss", "[1-9][0-9]?", "a class number from 1 to 99"),
    ACTUAL_GENERAL("General loss", "[1-9][0-9]?", "a class number from 1 to 99"),
    ESTIMATED("Estimated", "[1-9][0-9]?", "a class number from 1 to 99"),
    ESTIMATED_SPECIFIC("Est. specific loss", "[1-9][0-9]?", "a class number from 1 to 99"),
    ESTIMATED_GENERAL("Est. general loss", "[1-9][0-9]?", "a class number from 1 to 99"),
    SUPPLIER("Supplier", "[A-Z0-9_&]{1,4}", "a participant id of up to four capitals or digits"),
    SVAA("SVAA", "[A-Z0-9_&]{1,4}", "a participant id of up to four capitals or digits"),
    BM_UNIT("BM Unit", "[A-Z0-9_&-]{1,11}", "a BM Unit id of up to eleven characters, such as 2__CLARK000"),
    BASE("Base unit", "[YN]", "Y or N"),
    GMT_TIME("Time in GMT", "([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?", "a time such as 01:00"),
    LOCAL_TIME("Local time after", "([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?", "a time such as 02:00"),
    PROFILE_CLASS("Profile class", "[1-9][0-9]?", "a number from 1 to 99"),
    SSC("SSC", "[A-Z0-9]{4}", "an id of four digits"),
    REGIME("Regime", "[A-Z0-9]{5}", "an id of five digits"),
    SETTLEMENT_CODE("Run", "[A-Z0-9]{2}", "a Settlement code such as SF"),
    SETTLEMENT_DAY("Settlement Day", "[0-9]{4}-[0-9]{2}-[0-9]{2}", "a date"),
    DEADLINE("SVA deadline", "[0-9]{4}-[0-9]{2}-[0-9]{2}", "a date"),
    PAYMENT("Payment", "[0-9]{4}-[0-9]{2}-[0-9]{2}", "a date"),
    DATE("Date", "[0-9]{4}-[0-9]{2}-[0-9]{2}", "a date");

    private final String title;
    private final Pattern pattern;
    private final String expected;

    StandingColumn(String title, String pattern, String expected) {
        this.title = title;
        this.pattern = Pattern.compile(pattern);
        this.expected = expected;
    }

    public String title() {
        return title;
    }

    public String expected() {
        return expected;
    }

    public boolean isDate() {
        return this == DATE || this == SETTLEMENT_DAY || this == DEADLINE || this == PAYMENT;
    }

    public boolean isNumber() {
        return switch (this) {
            case EAC, ACTUAL, ACTUAL_SPECIFIC, ACTUAL_GENERAL, ESTIMATED, ESTIMATED_SPECIFIC, ESTIMATED_GENERAL -> true;
            default -> false;
        };
    }

    /** A stored value as the date, number or text that it is, or null if it is empty. */
    public @Nullable Object typed(String stored) {
        if (stored.isEmpty()) {
            return null;
        }
        if (isDate()) {
            return LocalDate.parse(stored);
        }
        return isNumber() ? new BigDecimal(stored) : stored;
    }

    /** The value as it is stored, or a refusal that says what is wrong with it. */
    public String clean(String text) {
        String value = switch (this) {
            case LOSS_CLASS -> LossClassId.unpadded(text.strip());
            case DATE, SETTLEMENT_DAY, DEADLINE, PAYMENT -> Dates.parse(text).toString();
            case GMT_TIME, LOCAL_TIME ->
                text.strip()
                        .replaceFirst("^([0-9]):", "0$1:")
                        .replaceFirst("^([0-9]{2})([0-9]{2})([0-9]{2})$", "$1:$2:$3")
                        .replaceFirst("^(.{5}):00$", "$1");
            case NAME -> text.strip();
            case PROFILE_CLASS -> text.strip().replaceFirst("^0+", "");
            case SSC -> padded(text, 4);
            case REGIME -> padded(text, 5);
            default -> text.strip().toUpperCase(Locale.ROOT);
        };
        if (!pattern.matcher(value).matches()) {
            throw new Refusal("'" + text + "' is not " + expected + ".");
        }
        return value;
    }

    /** Puts back the leading zeros that spreadsheets, and some senders, drop. */
    public static String padded(String id, int length) {
        String plain = id.strip().toUpperCase(Locale.ROOT);
        return plain.isEmpty() ? plain : "0".repeat(Math.max(0, length - plain.length())) + plain;
    }
}

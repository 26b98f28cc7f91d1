package hhda.standing;

import hhda.market.Dates;
import hhda.market.LossClassId;
import hhda.market.Refusal;
import java.util.Locale;
import java.util.regex.Pattern;

/** One column of a standing data table, and what it may hold. */
public enum Attribute {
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
    DATE("Date", "[0-9]{4}-[0-9]{2}-[0-9]{2}", "a date");

    private final String title;
    private final Pattern pattern;
    private final String expected;

    Attribute(String title, String pattern, String expected) {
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

    /** The value as it is stored, or a refusal that says what is wrong with it. */
    public String clean(String text) {
        String value = switch (this) {
            case LOSS_CLASS -> new LossClassId("", text.strip()).id();
            case DATE -> Dates.parse(text).toString();
            case NAME -> text.strip();
            default -> text.strip().toUpperCase(Locale.ROOT);
        };
        if (!pattern.matcher(value).matches()) {
            throw new Refusal("'" + text + "' is not " + expected + ".");
        }
        return value;
    }
}

package hhda.flow.layout;

import com.fasterxml.jackson.annotation.JsonCreator;
import hhda.market.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A data item's format, as the catalogue writes it: {@code CHAR(4)}, {@code ±NUM(7,1)}, {@code DATE}. */
public record ItemFormat(Kind kind, int length, int decimals, boolean signed) {
    private static final Pattern SYNTAX = Pattern.compile("(±?)([A-Z]+)(?:\\((\\d+)(?:,(\\d+))?\\))?");

    public enum Kind {
        CHAR,
        NUM,
        INT,
        DATE,
        TIME,
        DATETIME,
        BOOLEAN
    }

    @JsonCreator
    public static ItemFormat parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not an item format");
        }
        ItemFormat format = new ItemFormat(
                Kind.valueOf(parts.group(2)),
                parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)),
                parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)),
                !parts.group(1).isEmpty());
        if (format.isNumber() && format.length > 18) {
            throw new IllegalArgumentException("'" + text + "' has more than 18 digits");
        }
        return format;
    }

    public boolean isNumber() {
        return kind == Kind.NUM || kind == Kind.INT;
    }

    /** What a value must look like, to finish "… is not". */
    public String expectation() {
        return switch (kind) {
            case CHAR -> "text of up to " + Words.count(length, "character");
            case NUM, INT ->
                (signed ? "a" : "an unsigned")
                        + (decimals == 0
                                ? " whole number of up to " + Words.count(length, "digit")
                                : " number of up to " + Words.count(length - decimals, "digit") + " and "
                                        + Words.count(decimals, "decimal place"));
            case DATE -> "a date written YYYYMMDD";
            case TIME -> "a time written HHMMSS";
            case DATETIME -> "a date and time written YYYYMMDDHHMMSS";
            case BOOLEAN -> "T or F";
        };
    }
}

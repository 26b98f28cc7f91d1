package hhda.report.export;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Text as a workbook must hold it. Excel reads _x0041_ as the character with that number (ECMA-376, ST_Xstring). */
final class XlsxText {
    /**
     * An underscore that could start such an escape, a character that XML forbids or changes, and white space at either end,
     * which Excel would drop.
     */
    private static final Pattern UNSAFE =
            Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]|\\A\\s|\\s\\z");

    private XlsxText() {}

    static String escape(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(match -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(match.group().charAt(0)) + "_");
    }
}

package hhda.market;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Small pieces of English for messages. */
public final class Words {
    private Words() {}

    /** A number with its noun: "1 file", "2,000 files". */
    public static String count(long number, String noun) {
        return count(number, noun, noun + (noun.endsWith("s") ? "es" : "s"));
    }

    public static String count(long number, String one, String many) {
        return number(number) + " " + (number == 1 ? one : many);
    }

    public static String number(long number) {
        // Formatting is slow, and every applied instruction's note has small numbers.
        return Math.abs(number) < 1000 ? Long.toString(number) : String.format(Locale.UK, "%,d", number);
    }

    /** Items as a phrase: "a, b and c". */
    public static String list(Collection<?> things) {
        List<String> items = things.stream().map(String::valueOf).toList();
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String capitalise(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A constant's name as users see it: WRONG_SUPPLIER is "wrong-supplier". */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package hhda.exchange.inbound;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds an MDD version in the name of a table, a zip or a folder. A wrong version holds back every later table, so a
 * number that could be something else is not taken.
 */
public final class MddVersionNames {
    /** A longer number in a name is a year or a date. */
    public static final long HIGHEST = 999;

    /** What a browser, Explorer or Finder adds to the name of a second copy. */
    private static final Pattern COPY_MARKS = Pattern.compile(
            "^copy (\\([0-9]+\\) )?of |\\s*[(\\[]([0-9]+|(another )?copy)[)\\]]|( -)? copy( [0-9]+)?(?![a-z0-9])");

    private static final Pattern THREE_DIGITS =
            Pattern.compile("(?:(?<![a-z0-9.])|(?<=mdd|version|v))[1-9][0-9]{2}(?![a-z0-9])");

    /** One or two digits could count copies or start a date, so they must stand where the export puts its version. */
    private static final Pattern AFTER_TITLE =
            Pattern.compile("[a-z_ ]+_(0{0,2}[1-9]|0?[1-9][0-9])([ -][0-9])?(\\.[a-z]+)*");

    private static final Pattern ABOUT_MDD = Pattern.compile("mdd|market.?domain");
    private static final Pattern ENDS_IN_VERSION =
            Pattern.compile("([a-z_ ]*[_ v])?[1-9][0-9]{2}([ -][0-9]{1,2})?(\\.zip)?");

    private MddVersionNames() {}

    /** The name in lower case, as it was before it was copied. */
    public static String originalName(String name) {
        String original = name.toLowerCase(Locale.ROOT);
        while (COPY_MARKS.matcher(original).find()) {
            original = COPY_MARKS.matcher(original).replaceAll("");
        }
        return original;
    }

    /** A table's version, from its own name or else from the nearest of its zips and folders that has one. */
    static @Nullable Long of(String table, List<String> containersOutermostFirst) {
        Long version = inName(table);
        for (int i = containersOutermostFirst.size() - 1; version == null && i >= 0; i--) {
            String container = originalName(containersOutermostFirst.get(i));
            if (ABOUT_MDD.matcher(container).find()
                    || ENDS_IN_VERSION.matcher(container).matches()) {
                version = inName(container);
            }
        }
        return version;
    }

    /** The version in a table's name, or null if it has none or two. */
    public static @Nullable Long inName(String name) {
        String original = originalName(name);
        List<String> numbers = THREE_DIGITS
                .matcher(original)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        if (numbers.size() == 1) {
            return Long.valueOf(numbers.get(0));
        }
        Matcher shortVersion = AFTER_TITLE.matcher(original);
        return shortVersion.matches() ? Long.valueOf(shortVersion.group(1)) : null;
    }
}

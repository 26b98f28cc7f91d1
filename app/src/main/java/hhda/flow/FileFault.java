package hhda.flow;

import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong at one place in a file.
 *
 * @param maskedCause the cause with any value that it quotes hidden, for a record that may hold a password
 */
public record FileFault(
        long line, @Nullable String group, @Nullable String item, String cause, String maskedCause) {
    public static final String MASK = "******";

    private static final Pattern ITEM_ID = Pattern.compile("^J[0-9]{4} ");
    private static final Pattern STORED =
            Pattern.compile("(?s)(?:group ([^,:]+)(?:, (?=item [^:]+: )|: ))?(?:item ([^:]+): )?(.*)");

    /** For a cause that quotes no value. */
    public FileFault(long line, @Nullable String group, @Nullable String item, String cause) {
        this(line, group, item, cause, cause);
    }

    /** For a cause that is worded around a value from the file, which is given as it is to be shown. */
    public static FileFault quoting(long line, String group, String item, String value, UnaryOperator<String> wording) {
        return new FileFault(line, group, item, wording.apply(value), wording.apply("'" + MASK + "'"));
    }

    /** The reverse of {@link #message}, which with the line is all that a workspace stores of a fault. */
    public static FileFault fromStored(long line, String message) {
        MatchResult parts = STORED.matcher(message).results().findFirst().orElseThrow();
        return new FileFault(line, parts.group(1), parts.group(2), parts.group(3));
    }

    public static FileFault at(long line, String cause) {
        return new FileFault(line, null, null, cause);
    }

    /** The fault for showing under its own record: "Period Metered Consumption: …". */
    public String messageWithinRecord() {
        return item == null ? cause : ITEM_ID.matcher(item).replaceFirst("") + ": " + cause;
    }

    /** The fault without its line: "group 103, item J0177 Period Metered Consumption: …". */
    public String message() {
        String place = Stream.of(group == null ? "" : "group " + group, item == null ? "" : "item " + item)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return place.isEmpty() ? cause : place + ": " + cause;
    }

    @Override
    public String toString() {
        return "line " + line + (group == null && item == null ? ": " : ", ") + message();
    }
}

package hhda.flow;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something wrong at one place in a file. */
public record FileFault(
        long line, @Nullable String group, @Nullable String item, String cause) {
    public static FileFault at(long line, String cause) {
        return new FileFault(line, null, null, cause);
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

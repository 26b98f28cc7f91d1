package hhda.market;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Grid Supply Point Group's id, such as _C for London. Standing data says whether it is a real one. */
public record GspGroup(String text) implements Identifier, Comparable<GspGroup> {
    public static @Nullable GspGroup ofNullable(@Nullable String text) {
        return text == null ? null : new GspGroup(text);
    }

    /** Reads ids that have commas between them. */
    public static List<GspGroup> parseList(String text) {
        return text.isEmpty()
                ? List.of()
                : Stream.of(text.split(",", -1)).map(GspGroup::new).toList();
    }

    @Override
    public int compareTo(GspGroup other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text;
    }
}

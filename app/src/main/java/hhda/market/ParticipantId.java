package hhda.market;

import org.jspecify.annotations.Nullable;

/**
 * A market participant's id, such as LOND. Any text that a flow carries is accepted, because data that names an unknown
 * Supplier must still be reported. Standing data says whether it is a real one.
 */
public record ParticipantId(String text) implements Identifier, Comparable<ParticipantId> {
    public static @Nullable ParticipantId ofNullable(@Nullable String text) {
        return text == null ? null : new ParticipantId(text);
    }

    @Override
    public int compareTo(ParticipantId other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text;
    }
}

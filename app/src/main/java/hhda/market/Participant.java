package hhda.market;

import java.util.Locale;
import java.util.regex.Pattern;

/** A market participant acting in one role, written {@code P:LOND}. */
public record Participant(MarketRole role, ParticipantId id) implements Comparable<Participant> {
    private static final Pattern ID = Pattern.compile("[A-Z0-9_&]{1,4}");

    public Participant {
        if (!ID.matcher(id.text()).matches()) {
            throw new Refusal("'" + id + "' is not a participant id: it must be up to four capital letters or digits.");
        }
    }

    public Participant(MarketRole role, String id) {
        this(role, new ParticipantId(id));
    }

    public static Participant parse(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        if (upper.indexOf(':') != 1) {
            throw new Refusal("'" + text + "' is not a source: write a role and a participant, such as P:LOND.");
        }
        return new Participant(new MarketRole(upper.substring(0, 1)), upper.substring(2));
    }

    @Override
    public int compareTo(Participant other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        return role.code() + ":" + id;
    }
}

package hhda.flow.layout;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a group belongs in a file.
 *
 * @param subject {@code sender} or {@code recipient} for a role code, or the id of an item in a group above
 */
public record GroupCondition(String subject, List<String> values, boolean negated) {
    public static final String SENDER = "sender";
    public static final String RECIPIENT = "recipient";

    @JsonCreator
    static GroupCondition fromJson(
            @JsonProperty(value = "of", required = true) @JsonSetter(nulls = Nulls.FAIL) String subject,
            @JsonProperty("in") @Nullable List<String> in,
            @JsonProperty("notIn") @Nullable List<String> notIn) {
        if (in != null && notIn == null) {
            return new GroupCondition(subject, List.copyOf(in), false);
        }
        if (in == null && notIn != null) {
            return new GroupCondition(subject, List.copyOf(notIn), true);
        }
        throw new IllegalArgumentException("a condition needs either 'in' or 'notIn'");
    }

    public boolean holds(String value) {
        return values.contains(value) != negated;
    }
}

package hhda.flow;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** One data item in a group. */
public record Item(String id, String name, ItemFormat format, Presence presence) {
    public enum Presence {
        REQUIRED,
        OPTIONAL,
        EMPTY
    }

    @JsonCreator
    static Item fromJson(
            @JsonProperty(value = "item", required = true) String id,
            @JsonProperty(value = "name", required = true) String name,
            @JsonProperty(value = "format", required = true) ItemFormat format,
            @JsonProperty("presence") @Nullable Presence presence) {
        return new Item(id, name, format, presence == null ? Presence.REQUIRED : presence);
    }

    @Override
    public String toString() {
        return id + " " + name;
    }
}

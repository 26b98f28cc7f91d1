package hhda.flow.layout;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One data item in a group. Only a half-hourly quantity has a unit. */
public record DataItem(
        String id,
        String name,
        ItemFormat format,
        Presence presence,
        @Nullable String unit) {
    public static final String SETTLEMENT_DATE = "J0073";
    public static final String PERIOD = "J0074";

    /** Not in the layouts, so that overriding one cannot unmask them. */
    private static final Set<String> SECRETS = Set.of("J0464", "J0470", "J1257", "J1713", "J1258", "J0693");

    private static final Set<String> SITE_ADDRESS =
            Set.of("J1036", "J1037", "J1038", "J1039", "J1040", "J1041", "J1042", "J1043", "J1044", "J0263");

    public enum Presence {
        REQUIRED,
        OPTIONAL,
        EMPTY
    }

    @JsonCreator
    static DataItem fromJson(
            @JsonProperty(value = "item", required = true) @JsonSetter(nulls = Nulls.FAIL) String id,
            @JsonProperty(value = "name", required = true) @JsonSetter(nulls = Nulls.FAIL) String name,
            @JsonProperty(value = "format", required = true) @JsonSetter(nulls = Nulls.FAIL) ItemFormat format,
            @JsonProperty("presence") @Nullable Presence presence,
            @JsonProperty("unit") @Nullable String unit) {
        return new DataItem(id, name, format, presence == null ? Presence.REQUIRED : presence, unit);
    }

    /** Whether it is a line or the postcode of a Metering Point's address. */
    public boolean isSiteAddress() {
        return SITE_ADDRESS.contains(id);
    }

    /** Whether it is a password or a PIN. */
    public boolean isSecret() {
        return SECRETS.contains(id);
    }

    @Override
    public String toString() {
        return id + " " + name;
    }
}

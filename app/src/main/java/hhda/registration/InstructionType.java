package hhda.registration;

import hhda.standing.Setting;
import hhda.standing.Settings;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The instruction types, in the order of their codes. */
public enum InstructionType {
    APPOINTMENT("Aggregator appointment", null),
    COLLECTOR("Collector appointment", RelationshipType.DCA),
    PROFILE_CLASS("Profile class and SSC", RelationshipType.PSS),
    MEASUREMENT_CLASS("Measurement class", RelationshipType.MCL),
    ENERGISATION("Energisation status", RelationshipType.EST),
    GSP_GROUP("GSP Group", RelationshipType.GGP),
    LOSS_CLASS("Loss factor class", RelationshipType.LLF),
    REFRESH("Refresh", null);

    private final String title;
    private final @Nullable RelationshipType only;

    InstructionType(String title, @Nullable RelationshipType only) {
        this.title = title;
        this.only = only;
    }

    /** The types that a half hourly aggregator takes, by their codes. */
    static Map<String, InstructionType> byCode(Settings settings) {
        String[] codes = settings.get(Setting.INSTRUCTION_TYPES).split(",", -1);
        Iterator<String> next = List.of(codes).iterator();
        Map<String, InstructionType> types = new HashMap<>();
        for (InstructionType type : values()) {
            types.put("HH" + next.next(), type);
        }
        types.values().remove(PROFILE_CLASS);
        return types;
    }

    public String title() {
        return title;
    }

    /** Whether it maintains every type of relationship, and not just one. */
    public boolean isWhole() {
        return only == null;
    }

    public boolean covers(RelationshipType type) {
        return only == null ? type != RelationshipType.PSS : type == only;
    }
}

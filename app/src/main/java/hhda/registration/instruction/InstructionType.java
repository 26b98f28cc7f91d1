package hhda.registration.instruction;

import hhda.market.Market;
import hhda.registration.history.RelationshipType;
import hhda.standing.Setting;
import hhda.standing.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    REFRESH("Refresh", null),
    CONSUMPTION("EAC/AA and details", null);

    private final String title;
    private final @Nullable RelationshipType only;

    InstructionType(String title, @Nullable RelationshipType only) {
        this.title = title;
        this.only = only;
    }

    /** The types that a market's aggregator takes, by their codes. */
    public static Map<String, InstructionType> byCode(Market market, Settings settings) {

        Map<String, InstructionType> types = new HashMap<>();
        for (InstructionType type : values()) {
            types.putIfAbsent(type.code(market, settings), type);
        }
        if (market == Market.HH) {
            types.values().removeAll(Set.of(PROFILE_CLASS, CONSUMPTION));
        }
        return types;
    }

    public String code(Market market, Settings settings) {
        String[] codes = (settings.get(Setting.INSTRUCTION_TYPES) + ",09").split(",", -1);
        return market.typePrefix() + codes[List.of(values()).indexOf(this)];
    }

    public String title() {
        return title;
    }

    /** Whether it maintains the whole of its sender's view, and not just one type of relationship. */
    public boolean isWhole() {
        return only == null;
    }

    public boolean covers(RelationshipType type) {
        if (this == CONSUMPTION) {
            return type != RelationshipType.DAA && type != RelationshipType.DCA && type != RelationshipType.LLF;
        }
        return only == null ? !type.isConsumption() : type == only;
    }
}

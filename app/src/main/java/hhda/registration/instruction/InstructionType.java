package hhda.registration.instruction;

import hhda.market.Market;
import hhda.registration.history.RelationshipType;
import hhda.standing.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The instruction types (HH 2.2, NHH 3.2 and 3.3), in the order of their codes. Each type's paragraphs ask the same things
 * of different relationships, so all types share one set of rules: {@code InstructionRules} validates, and
 * {@code HistoryMerge} applies. {@link #covers} says which relationships a type maintains.
 */
public enum InstructionType {
    /** HH 2.2.1, NHH 3.2.1, BSCP503 4.1.1. */
    APPOINTMENT("Aggregator appointment", null),
    /** HH 2.2.2, NHH 3.2.2, BSCP503 4.1.2. */
    COLLECTOR("Collector appointment", RelationshipType.DCA),
    /** NHH 3.2.3. */
    PROFILE_CLASS("Profile class and SSC", RelationshipType.PSS),
    /** HH 2.2.3, NHH 3.2.4, BSCP503 4.1.3. */
    MEASUREMENT_CLASS("Measurement class", RelationshipType.MCL),
    /** HH 2.2.4, NHH 3.2.5, BSCP503 4.1.4. */
    ENERGISATION("Energisation status", RelationshipType.EST),
    /** HH 2.2.5, NHH 3.2.6, BSCP503 4.1.5. */
    GSP_GROUP("GSP Group", RelationshipType.GGP),
    /** HH 2.2.6, NHH 3.2.7, BSCP503 4.1.6. */
    LOSS_CLASS("Loss factor class", RelationshipType.LLF),
    /** HH 2.2.7, NHH 3.2.8, BSCP503 4.1.7. */
    REFRESH("Refresh", null),
    /** NHH 3.3.1. */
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
        if (!market.hasProfileClasses()) {
            types.values().remove(PROFILE_CLASS);
        }
        if (!market.hasCollectorViews()) {
            types.values().remove(CONSUMPTION);
        }
        return types;
    }

    public String code(Market market, Settings settings) {
        String[] codes = settings.instructionTypeSuffixes().toArray(String[]::new);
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

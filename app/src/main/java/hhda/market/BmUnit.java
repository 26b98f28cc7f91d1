package hhda.market;

import org.jspecify.annotations.Nullable;

/** A Balancing Mechanism Unit's id, such as 2__CLARK000. */
public record BmUnit(String text) implements Identifier, Comparable<BmUnit> {
    public static @Nullable BmUnit ofNullable(@Nullable String text) {
        return text == null ? null : new BmUnit(text);
    }

    /** Every Supplier's base unit is named to this pattern. */
    public static BmUnit base(ParticipantId supplier, GspGroup gspGroup) {
        return new BmUnit("2_" + gspGroup + supplier + "000");
    }

    /** Whether the id itself shows that this is a Supplier's unit in some other GSP Group. */
    public boolean isNamedForAnotherGroup(GspGroup gspGroup) {
        return text.startsWith("2__") && !text.startsWith("2_" + gspGroup);
    }

    @Override
    public int compareTo(BmUnit other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text;
    }
}

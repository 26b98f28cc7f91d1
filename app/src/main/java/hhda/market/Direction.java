package hhda.market;

/** Which way energy flows through a Metering System. */
public enum Direction {
    IMPORT("AI"),
    EXPORT("AE");

    private final String quantity;

    Direction(String quantity) {
        this.quantity = quantity;
    }

    /** The measurement quantity that is settled in this direction. */
    public String quantity() {
        return quantity;
    }

    public Direction opposite() {
        return this == IMPORT ? EXPORT : IMPORT;
    }
}

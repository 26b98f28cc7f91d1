package hhda.aggregation;

/** The anomalies that a run looks for, in the order that it looks. */
public enum ExceptionType {
    NOT_EXPECTED("Data received, but we are not appointed"),
    WRONG_COLLECTOR("Data from the wrong collector"),
    MISSING("Data expected, but not received"),
    DE_ENERGISED("Energy while de-energised"),
    WRONG_SUPPLIER("Data names the wrong Supplier"),
    DIRECTION("Energy in the wrong direction");

    private final String title;

    ExceptionType(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}

package hhda.aggregation.cases;

import hhda.aggregation.ExceptionType;

/** What a case is about: one of the exceptions of BSCP503 4.3, or an exclusion. */
public enum CaseCheck {
    NOT_EXPECTED(1, "Not appointed", "Stop sending us this data, or have the Supplier appoint us."),
    WRONG_COLLECTOR(
            2,
            "Wrong collector",
            "Only the appointed collector should send this data. Correct the appointment if it is wrong."),
    MISSING(3, "Data missing", "Send data for every period, or have the energisation status corrected."),
    DE_ENERGISED(4, "Energy while off", "Have the energisation status corrected, or send the data again as zero."),
    WRONG_SUPPLIER(5, "Wrong Supplier", "Send the data again, naming the registered Supplier."),
    DIRECTION(
            6,
            "Wrong direction",
            "Send the data in the direction of the loss factor class, or have the class corrected."),
    EXCLUDED(
            7,
            "Excluded",
            "This energy is not being settled. Check the BM Unit and the classes that are registered for it.");

    /** The last digit of a case's id. */
    final int digit;

    private final String title;
    private final String request;

    CaseCheck(int digit, String title, String request) {
        this.digit = digit;
        this.title = title;
        this.request = request;
    }

    static CaseCheck of(ExceptionType type) {
        return valueOf(type.name());
    }

    public String title() {
        return title;
    }

    /** What we ask of the parties. It names nobody, so that it can go to any of them. */
    public String request() {
        return request;
    }
}

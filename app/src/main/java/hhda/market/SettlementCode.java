package hhda.market;

/** The Settlement runs of a day, in the order in which they fall due. */
public enum SettlementCode {
    II("Interim Information"),
    SF("Initial Settlement"),
    R1("First Reconciliation"),
    R2("Second Reconciliation"),
    R3("Third Reconciliation"),
    RF("Final Reconciliation"),
    DR("Dispute"),
    DF("Final Dispute");

    private final String title;

    SettlementCode(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}

package hhda.registration.history;

/** The kinds of relationship: the D0209 groups in that flow's order, and then the consumption in a non half hourly collector's view. */
public enum RelationshipType {
    SUP("registration", "Registration"),
    DAA("aggregator appointment", "Appointment"),
    DCA("collector appointment", "Collector"),
    PSS("profile class and SSC", "Profile, SSC"),
    MCL("measurement class", "Meas. class"),
    EST("energisation status", "Energisation"),
    LLF("loss factor class", "Loss class"),
    GGP("GSP Group", "GSP Group"),
    AA("annualised advance", "Advances"),
    EAC("EAC", "EACs");

    private final String title;
    private final String heading;

    RelationshipType(String title, String heading) {
        this.title = title;
        this.heading = heading;
    }

    public String title() {
        return title;
    }

    /** Its name where there is little room. */
    public String heading() {
        return heading;
    }

    /** Whether a registration service hangs it on a registration, where it hangs the others on the Metering System. */
    public boolean belongsToRegistration() {
        return this == DAA || this == DCA || endsWithRegistration();
    }

    public boolean endsWithRegistration() {
        return this == PSS || this == MCL || this == EST;
    }

    /** Whether it has an end of its own, where the others last until the next starts. */
    public boolean hasOwnEnd() {
        return this == DAA || this == AA;
    }

    public boolean isConsumption() {
        return this == AA || this == EAC;
    }

    /** Whether it is what makes the rest of a view relevant: our appointment or, for a collector, its consumption. */
    public boolean isAnchor() {
        return this == DAA || isConsumption();
    }
}

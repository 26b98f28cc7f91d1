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

    /** Whether it is held for one registration. The others are held for the Metering System as a whole. */
    public boolean belongsToRegistration() {
        return this == DAA || this == DCA || endsWithRegistration();
    }

    public boolean endsWithRegistration() {
        return this == PSS || this == MCL || this == EST;
    }

    /** HH 2.1.2, NHH 3.1.2: whether instructions give it an end date. The others last until the next starts. */
    public boolean hasOwnEnd() {
        return this == DAA || this == AA;
    }

    public boolean isConsumption() {
        return this == AA || this == EAC;
    }

    /** HH 2.1.1, NHH 3.1.1: whether it makes other relationships relevant, as our appointment or a collector's consumption does. */
    public boolean isAnchor() {
        return this == DAA || isConsumption();
    }
}

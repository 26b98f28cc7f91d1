package hhda.registration;

/** The kinds of relationship, named by their D0209 groups and in that flow's order. */
public enum RelationshipType {
    SUP("registration"),
    DAA("aggregator appointment"),
    DCA("collector appointment"),
    PSS("profile class and SSC"),
    MCL("measurement class"),
    EST("energisation status"),
    LLF("loss factor class"),
    GGP("GSP Group");

    private final String title;

    RelationshipType(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Its name where there is little room. */
    public String heading() {
        return switch (this) {
            case SUP -> "Registration";
            case DAA -> "Appointment";
            case DCA -> "Collector";
            case PSS -> "Profile, SSC";
            case MCL -> "Meas. class";
            case EST -> "Energisation";
            case LLF -> "Loss class";
            case GGP -> "GSP Group";
        };
    }

    /** Whether it hangs on a registration, where the others hang on the Metering System. */
    public boolean belongsToRegistration() {
        return this != SUP && this != LLF && this != GGP;
    }

    public boolean endsWithRegistration() {
        return this == PSS || this == MCL || this == EST;
    }
}

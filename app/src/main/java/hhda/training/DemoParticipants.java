package hhda.training;

import java.util.List;

/** The made-up participants of the fictional portfolio. None is in real Market Domain Data. */
public final class DemoParticipants {
    public static final String AGGREGATOR = "ZHDA";
    /** A Supplier and a loss factor class that instructions name before the portfolio's MDD has them. */
    static final String NEW_SUPPLIER = "PIPT";

    static final String NEW_CLASS = "777";

    static final List<Distributor> DISTRIBUTORS = List.of(
            new Distributor("NRTH", "Northgate Networks", 81, "_F"),
            new Distributor("MDLD", "Middlemarch Grid", 82, "_E"),
            new Distributor("CAPL", "Capital Wires", 83, "_C"),
            new Distributor("STHN", "Southdown Power Lines", 84, "_H"));
    static final List<Party> SUPPLIERS = List.of(
            new Party("LARK", "Lark Energy"),
            new Party("KSTL", "Kestrel Power"),
            new Party("HERN", "Heron Supply"),
            new Party("WREN", "Wren Electric"),
            new Party("SWFT", "Swift Business Energy"));
    static final List<Party> COLLECTORS = List.of(
            new Party("OAKM", "Oak Metering"), new Party("ELMD", "Elm Data"), new Party("ASHD", "Ash Data Services"));

    record Party(String id, String name) {}

    record Distributor(String id, String name, int shortCode, String gspGroup) {}

    /** The loss factor classes that every distributor has, with their factors by day and by night in thousandths. */
    enum Tariff {
        LOW_VOLTAGE("100", "A", "Low voltage import", 1089, 1062),
        HIGH_VOLTAGE("200", "A", "High voltage import", 1038, 1027),
        SITE_IMPORT("810", "B", "Site-specific import", 1014, 1009),
        UNMETERED("500", "A", "Unmetered supplies", 1094, 1066),
        EXPORT("300", "C", "Low voltage export", 1071, 1049),
        SITE_EXPORT("910", "D", "Site-specific export", 1006, 1002),
        /** In MDD, but left out of the loss factor file. */
        UNPUBLISHED("820", "B", "New site-specific import", 0, 0),
        /** Ended in MDD before the fortnight. */
        WITHDRAWN("190", "A", "Withdrawn import class", 0, 0);

        final String id;
        final String indicator;
        final String description;
        final int byDay;
        final int byNight;

        Tariff(String id, String indicator, String description, int byDay, int byNight) {
            this.id = id;
            this.indicator = indicator;
            this.description = description;
            this.byDay = byDay;
            this.byNight = byNight;
        }
    }

    private DemoParticipants() {}
}

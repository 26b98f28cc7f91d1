package hhda.aggregation.performance;

import java.util.stream.Stream;

/** The sizes of site that each have a standard of their own. */
public enum SiteSize {
    LARGE("100kw", "100 kW sites"),
    SMALL("below-100kw", "Smaller sites"),
    /** Unmetered supplies, and any class that is new in MDD. They have no standard. */
    OTHER("other", "Other sites");

    private final String key;
    private final String title;

    SiteSize(String key, String title) {
        this.key = key;
        this.title = title;
    }

    static SiteSize ofClass(String measurementClass) {
        return switch (measurementClass) {
            case "C" -> LARGE;
            case "E", "F", "G" -> SMALL;
            default -> OTHER;
        };
    }

    static SiteSize ofKey(String key) {
        return Stream.of(values())
                .filter(size -> size.key.equals(key))
                .findFirst()
                .orElseThrow();
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }
}

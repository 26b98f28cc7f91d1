package hhda.ui.kit;

import org.kordamp.ikonli.feather.Feather;

/** The screens on the rail, in its order. */
public enum Section {
    TODAY("Today", Feather.SUN),
    FILES("Files", Feather.INBOX),
    PROBLEMS("Problems", Feather.ALERT_TRIANGLE),
    SYSTEMS("Metering Systems", Feather.CPU),
    RUNS("Runs", Feather.PLAY_CIRCLE),
    AUDIT("Audit", Feather.BOOK_OPEN),
    TRAINING("Training", Feather.AWARD);

    private final String title;
    private final Feather icon;

    Section(String title, Feather icon) {
        this.title = title;
        this.icon = icon;
    }

    public String title() {
        return title;
    }

    public Feather icon() {
        return icon;
    }
}

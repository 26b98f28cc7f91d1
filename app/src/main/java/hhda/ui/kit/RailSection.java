package hhda.ui.kit;

import hhda.market.Market;
import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** The screens on the rail, in its order. */
public enum RailSection {
    TODAY("Today", Feather.SUN),
    FILES("Files", Feather.INBOX),
    PROBLEMS("Problems", Feather.ALERT_TRIANGLE),
    SYSTEMS("Metering Systems", Feather.CPU),
    RUNS("Runs", Feather.PLAY_CIRCLE),
    REQUESTS("Requests", Feather.MAIL),
    REPORTS("Reports", Feather.FILE_TEXT),
    STANDING("Standing Data", Feather.DATABASE),
    AUDIT("Audit", Feather.BOOK_OPEN),
    TRAINING("Training", Feather.AWARD);

    private final String title;
    private final Feather icon;

    RailSection(String title, Feather icon) {
        this.title = title;
        this.icon = icon;
    }

    public String title() {
        return title;
    }

    public Feather icon() {
        return icon;
    }

    /** The screens that a market has. Non half hourly aggregation is not specified, so that market has no runs. */
    public static List<RailSection> of(Market market) {
        return Stream.of(values())
                .filter(section -> market.aggregates() || section != RUNS)
                .toList();
    }
}

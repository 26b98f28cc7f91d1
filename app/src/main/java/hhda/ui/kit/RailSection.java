package hhda.ui.kit;

import hhda.market.Market;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** The screens on the rail, in its order. */
public enum RailSection {
    TODAY("Today", Feather.SUN, "Shortcut+1"),
    FILES("Files", Feather.INBOX, "Shortcut+2"),
    PROBLEMS("Problems", Feather.ALERT_TRIANGLE, "Shortcut+3"),
    SYSTEMS("Metering Systems", Feather.CPU, "Shortcut+4"),
    RUNS("Runs", Feather.PLAY_CIRCLE, "Shortcut+5"),
    EXCEPTIONS("Exceptions", Feather.FLAG, "Shortcut+E"),
    PERFORMANCE("Performance", Feather.TRENDING_UP, "Shortcut+Shift+P"),
    REQUESTS("Requests", Feather.MAIL, "Shortcut+6"),
    REPORTS("Reports", Feather.FILE_TEXT, "Shortcut+7"),
    STANDING("Standing Data", Feather.DATABASE, "Shortcut+8"),
    AUDIT("Audit", Feather.BOOK_OPEN, "Shortcut+9"),
    TRAINING("Training", Feather.AWARD, "Shortcut+0");

    private final String title;
    private final Feather icon;
    private final String shortcut;

    RailSection(String title, Feather icon, String shortcut) {
        this.title = title;
        this.icon = icon;
        this.shortcut = shortcut;
    }

    public String title() {
        return title;
    }

    public Feather icon() {
        return icon;
    }

    /** The keys that open it. They stay the same wherever it is on the rail, since users know them by heart. */
    public String shortcut() {
        return shortcut;
    }

    /** The screens that a market has. Non half hourly aggregation is not specified, so that market has no runs. */
    public static List<RailSection> of(Market market) {
        return Stream.of(values())
                .filter(section -> market.aggregates()
                        || !Set.of(RUNS, EXCEPTIONS, PERFORMANCE).contains(section))
                .toList();
    }
}

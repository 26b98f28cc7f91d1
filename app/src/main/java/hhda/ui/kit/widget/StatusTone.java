package hhda.ui.kit.widget;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.market.Words;
import hhda.registration.instruction.InstructionState;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** How a state should feel. Each has its own icon, so that colour is never the only sign. */
public enum StatusTone {
    GOOD(Feather.CHECK_CIRCLE),
    WAITING(Feather.CLOCK),
    WARNING(Feather.ALERT_TRIANGLE),
    BAD(Feather.X_OCTAGON),
    QUIET(Feather.MINUS_CIRCLE),
    INFO(Feather.INFO);

    private final Feather icon;

    StatusTone(Feather icon) {
        this.icon = icon;
    }

    public FontIcon icon() {
        return new FontIcon(icon);
    }

    public String style() {
        return "tone-" + Words.key(this);
    }

    public static StatusTone of(ReceivedFile file) {
        return file.withdrawn() ? QUIET : of(file.area());
    }

    public static StatusTone of(FileArea area) {
        return switch (area) {
            case VALID -> GOOD;
            case RECEIPT -> WAITING;
            case ERROR -> BAD;
            case CORRUPT -> QUIET;
        };
    }

    public static StatusTone of(InstructionState state) {
        return switch (state) {
            case APPLIED -> GOOD;
            case UNPROCESSED -> WAITING;
            case AWAITING -> WARNING;
            case FAILED, DISCARDED -> BAD;
            case SUPERSEDED -> QUIET;
        };
    }
}

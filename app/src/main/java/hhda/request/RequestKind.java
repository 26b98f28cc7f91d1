package hhda.request;

import hhda.market.MarketRole;
import java.util.Set;

/** The kinds of request, with the flows that bring and answer each. */
public enum RequestKind {
    APPOINTMENT("Appointment", "D0153"),
    TERMINATION("Termination", "D0151"),
    ALLOCATION("BM Unit allocation", "D0297"),
    REPORTING("Reporting", "D0354"),
    HISTORY("Metered history", "D0391");

    private final String title;
    private final String flow;

    RequestKind(String title, String flow) {
        this.title = title;
        this.flow = flow;
    }

    public String title() {
        return title;
    }

    public String flow() {
        return flow;
    }

    public Set<MarketRole> senders() {
        return switch (this) {
            case HISTORY -> Set.of(MarketRole.SVAA);
            case REPORTING -> Set.of(MarketRole.SUPPLIER, MarketRole.SVAA);
            case APPOINTMENT, TERMINATION, ALLOCATION -> Set.of(MarketRole.SUPPLIER);
        };
    }

    /** Whether each sender numbers its files and instructions. */
    public boolean isNumbered() {
        return this != APPOINTMENT && this != TERMINATION;
    }
}

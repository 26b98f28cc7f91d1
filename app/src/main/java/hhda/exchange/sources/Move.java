package hhda.exchange.sources;

import hhda.exchange.Area;
import java.util.List;
import java.util.stream.Stream;

/** The four moves that an analyst may make between areas, known in the trade as flows 1 to 4. */
public enum Move {
    RETRY(1, Area.ERROR, Area.RECEIPT, "process it again"),
    VOID(2, Area.RECEIPT, Area.ERROR, "set it aside as void"),
    CORRUPT(3, Area.ERROR, Area.CORRUPT, "free its number for a fresh copy"),
    RECALL(4, Area.CORRUPT, Area.ERROR, "undo flow 3");

    private final int flow;
    private final Area from;
    private final Area to;
    private final String purpose;

    Move(int flow, Area from, Area to, String purpose) {
        this.flow = flow;
        this.from = from;
        this.to = to;
        this.purpose = purpose;
    }

    public static List<Move> outOf(Area area) {
        return Stream.of(values()).filter(move -> move.from == area).toList();
    }

    public int flow() {
        return flow;
    }

    public Area from() {
        return from;
    }

    public Area to() {
        return to;
    }

    public String purpose() {
        return purpose;
    }
}

package hhda.exchange.sources;

import hhda.exchange.FileArea;
import java.util.List;
import java.util.stream.Stream;

/** HH 2.4.2: the four moves that an analyst may make between areas, known in the trade as flows 1 to 4. */
public enum FileMove {
    RETRY(1, FileArea.ERROR, FileArea.RECEIPT, "process it again"),
    VOID(2, FileArea.RECEIPT, FileArea.ERROR, "set it aside as void"),
    CORRUPT(3, FileArea.ERROR, FileArea.CORRUPT, "free its number for a fresh copy"),
    RECALL(4, FileArea.CORRUPT, FileArea.ERROR, "undo flow 3");

    private final int flow;
    private final FileArea from;
    private final FileArea to;
    private final String purpose;

    FileMove(int flow, FileArea from, FileArea to, String purpose) {
        this.flow = flow;
        this.from = from;
        this.to = to;
        this.purpose = purpose;
    }

    public static List<FileMove> outOf(FileArea area) {
        return Stream.of(values()).filter(move -> move.from == area).toList();
    }

    public int flow() {
        return flow;
    }

    public FileArea from() {
        return from;
    }

    public FileArea to() {
        return to;
    }

    public String purpose() {
        return purpose;
    }
}

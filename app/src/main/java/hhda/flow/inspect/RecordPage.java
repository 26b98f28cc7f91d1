package hhda.flow.inspect;

import hhda.flow.FileFault;
import java.util.List;
import java.util.Optional;

/** A stretch of a file's lines, with the faults seen while reading it and the days that it touches. */
public record RecordPage(
        long first, List<FlowRecord> entries, boolean more, List<FileFault> faults, List<DayProfile> curves) {
    public static final int LINES = 1000;

    /** The day that a line is in, or heads, or else the nearest before it. */
    public Optional<DayProfile> curveAt(long line) {
        return curves.stream()
                .filter(curve -> curve.lastLine() >= line)
                .findFirst()
                .or(() -> curves.stream().reduce((earlier, later) -> later));
    }
}

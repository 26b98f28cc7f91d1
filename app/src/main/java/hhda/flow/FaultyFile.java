package hhda.flow;

import java.util.List;

/** Thrown when a file cannot be loaded. Whatever was read from it must be dropped. */
public final class FaultyFile extends RuntimeException {
    /** Reading stops after this many faults, since a broken file can have one on each of millions of lines. */
    public static final int MAX_FAULTS = 100;

    private static final long serialVersionUID = 1L;

    private final transient List<FileFault> faults;

    public FaultyFile(List<FileFault> faults) {
        super(faults.get(0).toString());
        this.faults = List.copyOf(faults);
    }

    public FaultyFile(FileFault fault) {
        this(List.of(fault));
    }

    public List<FileFault> faults() {
        return faults;
    }
}

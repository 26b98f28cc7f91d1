package hhda.exchange;

import hhda.flow.LineReader;
import java.io.IOException;

/** The way to load Market Domain Data tables, which have no envelope. */
public interface TableHandler {
    /** Whether a file that has no flow header is an MDD table. */
    boolean recognises(String name, LineReader lines) throws IOException;

    /** Stores the table, giving a sentence that says what was loaded. */
    String load(LineReader lines, FileLoad load) throws IOException;
}

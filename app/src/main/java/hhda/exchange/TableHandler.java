package hhda.exchange;

import hhda.flow.Lines;
import java.io.IOException;

/** The way to load Market Domain Data tables, which have no envelope. */
public interface TableHandler {
    /** Whether a file that has no flow header is an MDD table. */
    boolean recognises(String name, Lines lines) throws IOException;

    /** Stores the table, giving a sentence that says what was loaded. */
    String load(Lines lines, Loading loading) throws IOException;
}

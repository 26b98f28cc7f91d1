package hhda.exchange;

import hhda.flow.FlowSource;
import hhda.flow.LineReader;
import java.io.IOException;

/** The way to load Market Domain Data tables, which have no envelope. */
public interface TableHandler {
    /** Whether a file that has no flow header is a table, as text or in a workbook. */
    boolean recognises(String name, LineReader lines) throws IOException;

    /** Stores the table, giving a sentence that says what was loaded. */
    String load(FlowSource source, FileLoad load) throws IOException;
}

package hhda.exchange;

import hhda.market.Words;
import hhda.store.Transaction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file being loaded: its transaction, and the record of what is wrong with parts of it. */
public final class FileLoad {
    /** Past this, findings are counted and not listed. */
    public static final int MAX_FINDINGS = 100_000;

    private final Transaction tx;
    private final ReceivedFile file;
    private final ReceivedFileStore store;
    private long failures;
    private long warnings;

    public FileLoad(Transaction tx, ReceivedFile file) {
        this.tx = tx;
        this.file = file;
        this.store = new ReceivedFileStore(tx.sql());
    }

    public Transaction tx() {
        return tx;
    }

    public ReceivedFile file() {
        return file;
    }

    /** Lists a part of the file that failed validation while the rest loads. */
    public void failure(String kind, @Nullable Long line, @Nullable String mpan, String message) {
        failures++;
        add(new FileFinding(FileFinding.Severity.FAILURE, kind, line, mpan, message));
    }

    public void warning(String kind, @Nullable Long line, @Nullable String mpan, String message) {
        warnings++;
        add(new FileFinding(FileFinding.Severity.WARNING, kind, line, mpan, message));
    }

    private void add(FileFinding finding) {
        if (failures + warnings <= MAX_FINDINGS) {
            store.addFinding(file.id(), finding, tx.entry());
        }
    }

    /** A sentence to follow the handler's, or nothing. */
    public String summary() {
        List<String> parts = new ArrayList<>();
        if (failures > 0) {
            parts.add(Words.count(failures, "validation failure"));
        }
        if (warnings > 0) {
            parts.add(Words.count(warnings, "warning"));
        }
        String cut = failures + warnings > MAX_FINDINGS
                ? ", of which the first " + Words.number(MAX_FINDINGS) + " are listed"
                : "";
        return parts.isEmpty() ? "" : " " + Words.list(parts) + cut + ".";
    }
}

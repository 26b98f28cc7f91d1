package hhda.workspace;

import hhda.aggregation.Run;
import hhda.aggregation.run.Runner;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.report.Books;
import hhda.report.Produced;
import hhda.report.Provenance;
import hhda.report.Report;
import hhda.report.export.Export;
import hhda.report.table.Sheet;
import hhda.store.Unavailable;
import hhda.store.disk.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reports and exports. Anyone may make them, and none changes anything in the workspace. */
public final class ReportDesk {
    private static final int ATTEMPTS = 3;

    private final Office office;

    /** The ledger moved on while a report was being read. */
    private static final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    ReportDesk(Office office) {
        this.office = office;
    }

    private Books books() {
        return new Books(
                office.database,
                office.identity.us().id(),
                office.host.clock().instant(),
                new AuditDesk(office)::touching,
                new Runner(office.database, office.identity, office.outbox));
    }

    /** The runs that can be reported on, oldest first. */
    public List<Run> runs() {
        return books().completedRuns();
    }

    public Produced produce(Report report, Map<String, String> filters) {
        return report.produce(books(), filters);
    }

    /** Saves a report whose every row is as of the ledger entry that it names, and gives a sentence on what was saved. */
    public String export(Report report, Map<String, String> filters, Path file, Progress progress) {
        checkPlace(file);
        for (int attempt = 1; ; attempt++) {
            Books books = books();
            Produced produced = report.produce(books, filters);
            try {
                return Export.report(produced, file, progress, () -> {
                    if (!books.head().equals(produced.provenance().head())) {
                        throw new Overtaken();
                    }
                });
            } catch (Overtaken e) {
                if (attempt == ATTEMPTS) {
                    throw new Unavailable(
                            "The workspace kept changing while the report was being made, so it was not saved. Try again when processing has finished.",
                            e);
                }
            }
        }
    }

    /** Saves one of the window's tables. */
    public void exportTable(String title, Sheet<?> table, Path file, Progress progress) {
        checkPlace(file);
        Export.table(Provenance.ofTable(books(), title), table, file, progress);
    }

    /** Makes a report as a PDF in a private temporary folder, which goes when the program ends. */
    public Path printable(Report report, Map<String, String> filters, Progress progress) {
        try {
            Path folder = Files.createTempDirectory("hhda-print");
            Path file = folder.resolve(report.name() + ".pdf");
            folder.toFile().deleteOnExit();
            file.toFile().deleteOnExit();
            export(report, filters, file, progress);
            return file;
        } catch (IOException e) {
            throw new Refusal("The report could not be made ready to print. " + Disk.describe(e), e);
        }
    }

    private void checkPlace(Path file) {
        Path target = file.toAbsolutePath().normalize();
        if (target.startsWith(office.folder.inbox()) || target.startsWith(office.folder.outbox())) {
            throw new Refusal("Save it outside the inbox and the outbox, where it would be taken for a flow.");
        }
    }
}

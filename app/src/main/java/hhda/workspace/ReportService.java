package hhda.workspace;

import hhda.aggregation.Run;
import hhda.aggregation.run.RunExecutor;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.report.Report;
import hhda.report.ReportProvenance;
import hhda.report.ReportResult;
import hhda.report.ReportSources;
import hhda.report.export.CsvEncoding;
import hhda.report.export.FileExporter;
import hhda.report.table.ExportableRows;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reports and exports. Anyone may make them, and none changes anything in the workspace. */
public final class ReportService {
    private static final int ATTEMPTS = 3;

    private final WorkspaceServices services;

    /** The ledger moved on while a report was being read. */
    private static final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    ReportService(WorkspaceServices services) {
        this.services = services;
    }

    private ReportSources sources() {
        return new ReportSources(
                services.database,
                services.identity.us().id().text(),
                services.host.clock().instant(),
                new AuditService(services)::touching,
                new RunExecutor(services.database, services.identity, services.outbox),
                services.overtakenRuns);
    }

    /** The runs that can be reported on, oldest first. */
    public List<Run> runs() {
        return sources().completedRuns();
    }

    public ReportResult produce(Report report, Map<String, String> filters) {
        return report.produce(sources(), filters);
    }

    /** Saves a report whose every row is as of the ledger entry that it names, and gives a sentence on what was saved. */
    public String export(Report report, Map<String, String> filters, Path file, CsvEncoding csv, Progress progress) {
        services.requireOutsideInboxAndOutbox(file);
        for (int attempt = 1; ; attempt++) {
            ReportSources sources = sources();
            ReportResult produced = report.produce(sources, filters);
            try {
                return FileExporter.report(produced, file, csv, progress, () -> {
                    if (!sources.head().equals(produced.provenance().head())) {
                        throw new Overtaken();
                    }
                });
            } catch (Overtaken e) {
                if (attempt == ATTEMPTS) {
                    throw new WorkspaceUnavailable(
                            "The workspace kept changing while the report was being made, so it was not saved. Try again when processing has finished.",
                            e);
                }
            }
        }
    }

    /** Saves one of the window's tables. */
    public void exportTable(String title, ExportableRows<?> table, Path file, Progress progress) {
        services.requireOutsideInboxAndOutbox(file);
        FileExporter.table(ReportProvenance.ofTable(sources(), title), table, file, progress);
    }

    /** Makes a report as a PDF in a private temporary folder, which goes when the program ends. */
    public Path printable(Report report, Map<String, String> filters, Progress progress) {
        try {
            Path folder = Files.createTempDirectory("hhda-print");
            Path file = folder.resolve(report.name() + ".pdf");
            folder.toFile().deleteOnExit();
            file.toFile().deleteOnExit();
            export(report, filters, file, CsvEncoding.PLAIN, progress);
            return file;
        } catch (IOException e) {
            throw new Refusal("The report could not be made ready to print. " + DiskFiles.describe(e), e);
        }
    }
}

package hhda.workspace;

import hhda.aggregation.TotalsSummary;
import hhda.aggregation.cases.CaseAction;
import hhda.aggregation.cases.CaseDeadlines;
import hhda.aggregation.cases.CaseKey;
import hhda.aggregation.cases.CaseRecorder;
import hhda.aggregation.cases.CaseStore;
import hhda.aggregation.cases.CauseFinder;
import hhda.aggregation.cases.ChaseList;
import hhda.aggregation.cases.ExceptionCase;
import hhda.aggregation.cases.LikelyCause;
import hhda.ledger.LedgerEntry;
import hhda.ledger.UserRole;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.FilterValues;
import hhda.report.ReportProvenance;
import hhda.report.export.ExportFormat;
import hhda.report.export.FileExporter;
import hhda.report.table.CaseListings;
import hhda.report.table.ExportableRows;
import hhda.store.Ledger;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Exceptions as cases: listing them, working them, and chasing those who can cure them. */
public final class CaseService {
    private final WorkspaceServices services;

    /**
     * One case in full.
     *
     * @param tooLate how many of its days have no run left but a dispute run
     */
    public record CaseDetail(ExceptionCase subject, List<LikelyCause> causes, List<LedgerEntry> story, int tooLate) {}

    /** A party's chase list as it would be now, and when it was last sent one. */
    public record PartyToChase(ChaseList list, Optional<Instant> lastSent) {}

    CaseService(WorkspaceServices services) {
        this.services = services;
    }

    /** Every case, the most pressing first. */
    public List<ExceptionCase> all(Progress progress) {
        return services.cases.all(this::deadlines, services.host.today(), progress);
    }

    private CaseDeadlines deadlines() {
        return new CaseDeadlines(services.timetable.get(), services.host.clock().instant());
    }

    /** Empty if there is no such case. One that no run found and nobody handled is forgotten once its cause has gone. */
    public Optional<CaseDetail> detail(CaseKey key, Progress progress) {
        Optional<ExceptionCase> found =
                all(progress).stream().filter(each -> each.key().equals(key)).findFirst();
        CaseDeadlines deadlines = deadlines();
        return found.map(subject -> services.database.read(sql -> new CaseDetail(
                subject,
                CauseFinder.of(sql, services.storage, subject),
                new CaseStore(sql).story(key),
                deadlines.tooLate(subject.days()))));
    }

    /** Does one thing to some cases, all or none. */
    public void apply(CaseAction action, List<CaseKey> keys, Progress progress) {
        services.exclusively(UserRole.ANALYST, () -> {
            Map<CaseKey, ExceptionCase> cases =
                    all(progress).stream().collect(Collectors.toMap(ExceptionCase::key, each -> each));
            services.database.change(tx -> keys.stream()
                    .distinct()
                    .forEach(key -> new CaseRecorder(tx)
                            .apply(
                                    action,
                                    Optional.ofNullable(cases.get(key))
                                            .orElseThrow(() -> new Refusal(
                                                    "There is no case " + key.id() + ". Nothing was changed.")))));
            return keys;
        });
    }

    public List<PartyToChase> partiesToChase(Progress progress) {
        Map<Participant, Instant> sent = services.database.read(sql -> new CaseStore(sql).lastChased());
        return ChaseList.all(all(progress), deadlines()).stream()
                .map(list -> new PartyToChase(list, Optional.ofNullable(sent.get(list.party()))))
                .toList();
    }

    /** Writes each party's list as a workbook and a PDF, records it as sent, and gives the files. */
    public List<Path> chase(Collection<Participant> parties, Progress progress) {
        return services.exclusively(UserRole.ANALYST, () -> {
            Map<Participant, ChaseList> lists = ChaseList.all(all(progress), deadlines()).stream()
                    .collect(Collectors.toMap(ChaseList::party, each -> each));
            List<ChaseList> wanted = parties.stream()
                    .distinct()
                    .map(party -> Optional.ofNullable(lists.get(party))
                            .orElseThrow(() -> new Refusal(party + " has no open case. No list was written.")))
                    .toList();
            List<Path> files = new ArrayList<>();
            for (ChaseList list : wanted) {
                progress.at("Writing the chase list for " + list.recipient(), files.size() / (2.0 * wanted.size()));
                files.addAll(write(list));
            }
            return files;
        });
    }

    private List<Path> write(ChaseList list) throws IOException {
        Ledger.Head head = services.database.read(sql -> new Ledger(sql).head());
        ReportProvenance provenance = new ReportProvenance(
                "chase-list",
                "Open exceptions for " + list.recipient(),
                "Each row is an unbroken stretch of Settlement Days. Once its last run has passed, only a Trading Dispute can correct a day.",
                new FilterValues(Map.of()),
                Words.count(list.keys().size(), "case") + ", with " + TotalsSummary.show(list.mwh()) + " at stake.",
                services.identity.us().id().text(),
                services.host.user(),
                services.host.clock().instant(),
                head);
        Path folder = DiskFiles.createDirectories(
                services.folder.chaseLists().resolve(services.host.today().toString()));
        List<Path> files = new ArrayList<>();
        List<String> described = new ArrayList<>();
        for (ExportFormat format : List.of(ExportFormat.XLSX, ExportFormat.PDF)) {
            Path file = folder.resolve(String.join(
                            " ",
                            services.identity.us().id().text(),
                            "exceptions for",
                            list.recipient(),
                            "entry",
                            Long.toString(head.entry()))
                    + "." + format.extension());
            FileExporter.table(
                    provenance, ExportableRows.of(CaseListings.chaseList(list), list.rows()), file, Progress.NONE);
            files.add(file);
            described.add(file.getFileName() + ", SHA-256 " + DiskFiles.sha256(file));
        }
        services.database.change(tx -> new CaseRecorder(tx).chased(list, String.join("; ", described)));
        return files;
    }
}

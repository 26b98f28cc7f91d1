package hhda.workspace;

import hhda.aggregation.RunDeadline;
import hhda.aggregation.run.RunStore;
import hhda.aggregation.timetable.Timetable;
import hhda.consumption.ConsumptionStore;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.ledger.UserRole;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.archive.Archive;
import hhda.store.archive.ArchiveStore;
import hhda.store.archive.ArchiveTransfer;
import hhda.store.disk.ChecksummedZip;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** BSCP503 4.8.1, archives: moving old Settlement Days out to a file, and back for a dispute run. */
public final class ArchiveService {
    private final WorkspaceServices services;

    ArchiveService(WorkspaceServices services) {
        this.services = services;
    }

    public List<Archive> list() {
        return services.database.read(sql -> new ArchiveStore(sql).out());
    }

    /** The days held that are old enough, whether or not their final runs are done. */
    public Optional<DateRange> oldEnough() {
        LocalDate latest = latest();
        return services.database.read(sql -> new ConsumptionStore(sql).days()).stream()
                .findFirst()
                .filter(first -> !first.isAfter(latest))
                .map(first -> new DateRange(first, latest));
    }

    private LocalDate latest() {
        return services.host.today().minusMonths(months()).minusDays(1);
    }

    private int months() {
        return services.database.read(sql -> Settings.read(sql, Ledger.NOW)).archiveMonths();
    }

    public Archive archive(LocalDate from, LocalDate to, Path target, String reason, Progress progress) {
        Refusal.requireReason(reason);

        ArchiveTransfer range = new ArchiveTransfer(new DateRange(from, to));
        return services.exclusively(UserRole.ADMINISTRATOR, () -> {
            Path file = services.folder.outside(target);
            services.requireOutsideInboxAndOutbox(file);
            if (Files.exists(file)) {
                throw new Refusal(file + " exists, and an archive never replaces a file. Choose another name.");
            }
            checkFinal(range.days());
            try {
                write(range, file, progress);
                return remove(range, file, reason.strip(), progress);
            } finally {
                DiskFiles.deleteDatabase(scratch());
            }
        });
    }

    private void checkFinal(DateRange days) {
        if (days.to().isAfter(latest())) {
            throw new Refusal("Days after " + Dates.show(latest())
                    + " cannot be archived yet: the setting archive-months keeps them for "
                    + Words.count(months(), "month") + ".");
        }
        for (Archive archive : list()) {
            if (archive.days().overlaps(days)) {
                throw new Refusal("The data " + archive.days() + " is already in the archive " + archive.name() + ".");
            }
        }
        Stream<LocalDate> runDays = RunStore.list(services.database).all().stream()
                .map(run -> run.scope().day().date());
        if (Stream.concat(services.database.read(sql -> new ConsumptionStore(sql).days()).stream(), runDays)
                .noneMatch(days::contains)) {
            throw new Refusal("No data is held " + days + ".");
        }
        checkFinalRuns(days);
    }

    /** Every day of ours needs its RF run, with or without data, and until the deadline that run can be owed again. */
    private void checkFinalRuns(DateRange days) {
        List<Timetable.Slot> slots =
                services.database.read(sql -> new Timetable(sql).finalSlots(days, services.host.today()));
        SortedSet<LocalDate> open = slots.stream()
                .filter(slot -> !slot.covered())
                .map(Timetable.Slot::day)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!open.isEmpty()) {
            throw new Refusal(Dates.show(open.first())
                    + (open.size() == 1 ? " has" : " and " + Words.count(open.size() - 1L, "other day") + " have")
                    + " had no RF run for every GSP Group, so nothing was archived.");
        }
        LocalDate deadline = services.database.read(sql -> {
            StandingData standing = StandingData.read(sql, Ledger.NOW);
            return RunDeadline.of(standing, standing.workingDays(), days.to(), SettlementCode.RF)
                    .orElseThrow()
                    .day();
        });
        if (!deadline.isBefore(services.host.today())) {
            throw new Refusal("The RF deadline of " + Dates.show(days.to()) + " is " + Dates.show(deadline)
                    + ", and no day is archived until its deadline has passed.");
        }
    }

    private Path scratch() {
        return services.folder.work().resolve("archive.db");
    }

    private void write(ArchiveTransfer range, Path file, Progress progress) throws IOException {
        DiskFiles.deleteDatabase(scratch());
        Database.create(
                scratch(),
                services.host.clock(),
                services.host.user(),
                tx -> services.database.scan(sql -> range.copyOut(sql, tx, progress)));
        Map<String, Path> contents =
                new LinkedHashMap<>(Map.of(services.folder.nameOf(services.folder.database()), scratch()));
        for (String stored : services.database.read(range::files)) {
            Optional<String> fault = services.storage.fault(stored);
            if (fault.isPresent()) {
                throw new Refusal("The stored file " + stored + " " + fault.get()
                        + ", so nothing was archived. Verify the workspace.");
            }
            contents.put(services.folder.nameOf(services.storage.path(stored)), services.storage.path(stored));
        }
        ChecksummedZip.ARCHIVE.write(file, contents, ChecksummedZip.UnreadableFileHandler.FAIL, progress);
    }

    /** Reads the archive back from disk, and removes the days only if it matches the workspace. */
    private Archive remove(ArchiveTransfer range, Path file, String reason, Progress progress) throws IOException {
        String sha256 = DiskFiles.sha256(file);
        Set<String> spent = services.database.read(range::spentFiles);
        Archive archive;
        try (Database archived = unpack(file, (name, in) -> {})) {
            archive = archived.read(copy -> services.database.write(tx -> {
                Archive made = range.remove(tx, copy, file.getFileName().toString(), sha256, spent, progress);
                tx.record(LedgerChange.of(
                                LedgerAction.DAYS_ARCHIVED,
                                "The data " + range.days() + " was archived to " + file + ". SHA-256 " + sha256)
                        .because(reason));
                return made;
            }));
        }
        for (String stored : spent) {
            Files.deleteIfExists(services.storage.path(stored));
        }
        return archive;
    }

    private Database unpack(Path file, ChecksummedZip.Taker storedFiles) throws IOException {
        DiskFiles.deleteDatabase(scratch());
        ChecksummedZip.ARCHIVE.read(file, (name, in) -> {
            if (name.equals(services.folder.nameOf(services.folder.database()))) {
                DiskFiles.write(scratch(), in::transferTo);
            } else {
                storedFiles.take(name, in);
            }
        });
        return Database.open(scratch(), services.host.clock(), services.host.user());
    }

    public Archive bringBack(Path file, String reason, Progress progress) {
        Refusal.requireReason(reason);
        return services.exclusively(UserRole.ANALYST, () -> {
            ChecksummedZip.ARCHIVE.check(file, progress);
            String sha256 = DiskFiles.sha256(file);
            Archive archive = list().stream()
                    .filter(each -> each.sha256().equals(sha256))
                    .findFirst()
                    .orElseThrow(
                            () -> new Refusal(
                                    file
                                            + " is not an archive that this workspace has out. It has been brought back already, or is another workspace's."));
            try (Database archived = unpack(file, (name, in) -> {
                Path stored = services.folder.root().resolve(name);
                DiskFiles.createDirectories(Objects.requireNonNull(stored.getParent()));
                DiskFiles.replace(stored, in::transferTo);
            })) {
                archived.scan(copy -> services.database.change(tx -> {
                    new ArchiveTransfer(archive.days()).bringBack(archive, copy, tx, progress);
                    tx.record(LedgerChange.of(
                                    LedgerAction.DAYS_BROUGHT_BACK,
                                    "The data " + archive.days() + " was brought back from "
                                            + file.toAbsolutePath().normalize() + ".")
                            .because(reason.strip()));
                }));
            } finally {
                DiskFiles.deleteDatabase(scratch());
            }
            return archive;
        });
    }
}

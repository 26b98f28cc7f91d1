package hhda.workspace;

import hhda.aggregation.Run;
import hhda.aggregation.run.RunStore;
import hhda.consumption.ConsumptionStore;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.store.Action;
import hhda.store.Change;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.archive.Archive;
import hhda.store.archive.Archives;
import hhda.store.archive.DayRange;
import hhda.store.audit.UserRole;
import hhda.store.disk.Disk;
import hhda.store.disk.Parcel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moving old Settlement Days out to a file, and back for a dispute run. */
public final class ArchiveDesk {
    private final Office office;

    ArchiveDesk(Office office) {
        this.office = office;
    }

    public List<Archive> list() {
        return office.database.read(sql -> new Archives(sql).out());
    }

    /** The days held that are old enough, whether or not their final runs are done. */
    public Optional<DateRange> oldEnough() {
        LocalDate latest = latest();
        return office.database.read(sql -> new ConsumptionStore(sql).days()).stream()
                .findFirst()
                .filter(first -> !first.isAfter(latest))
                .map(first -> new DateRange(first, latest));
    }

    private LocalDate latest() {
        return office.host.today().minusMonths(months()).minusDays(1);
    }

    private int months() {
        return Integer.parseInt(
                office.database.read(sql -> Settings.read(sql, Ledger.NOW)).get(Setting.ARCHIVE_MONTHS));
    }

    public Archive archive(LocalDate from, LocalDate to, Path target, String reason, Progress progress) {
        Refusal.requireReason(reason);

        DayRange range = new DayRange(new DateRange(from, to));
        return office.exclusively(UserRole.ADMINISTRATOR, () -> {
            Path file = office.folder.outside(target);
            if (Files.exists(file)) {
                throw new Refusal(file + " exists, and an archive never replaces a file. Choose another name.");
            }
            checkFinal(range.days());
            try {
                write(range, file, progress);
                return remove(range, file, reason.strip(), progress);
            } finally {
                Disk.deleteDatabase(scratch());
            }
        });
    }

    private void checkFinal(DateRange days) {
        if (days.to().isAfter(latest())) {
            throw new Refusal("Days after " + Dates.show(latest())
                    + " cannot be archived yet: the setting archive-months keeps them for "
                    + Words.count(months(), "month") + ".");
        }
        list().stream()
                .filter(archive -> archive.days().overlaps(days))
                .findFirst()
                .ifPresent(archive -> {
                    throw new Refusal(
                            "The data " + archive.days() + " is already in the archive " + archive.name() + ".");
                });
        List<Run> runs = RunStore.list(office.database).all();
        SortedSet<LocalDate> open = Stream.concat(
                        office.database.read(sql -> new ConsumptionStore(sql).days()).stream(),
                        runs.stream().map(run -> run.order().day().date()))
                .filter(days::contains)
                .collect(Collectors.toCollection(TreeSet::new));
        if (open.isEmpty()) {
            throw new Refusal("No data is held " + days + ".");
        }
        runs.stream()
                .filter(run -> run.state() == Run.State.DONE
                        && run.order().code() == SettlementCode.RF
                        && run.order().gspGroups().isEmpty())
                .forEach(run -> open.remove(run.order().day().date()));
        if (!open.isEmpty()) {
            throw new Refusal(Dates.show(open.first())
                    + (open.size() == 1 ? " has" : " and " + Words.count(open.size() - 1L, "other day") + " have")
                    + " had no RF run for every GSP Group, so nothing was archived.");
        }
    }

    private Path scratch() {
        return office.folder.work().resolve("archive.db");
    }

    private void write(DayRange range, Path file, Progress progress) throws IOException {
        Disk.deleteDatabase(scratch());
        Database.create(
                scratch(),
                office.host.clock(),
                office.host.user(),
                tx -> office.database.scan(sql -> range.copyOut(sql, tx, progress)));
        Map<String, Path> contents =
                new LinkedHashMap<>(Map.of(office.folder.nameOf(office.folder.database()), scratch()));
        for (String stored : office.database.read(range::files)) {
            Optional<String> fault = office.storage.fault(stored);
            if (fault.isPresent()) {
                throw new Refusal("The stored file " + stored + " " + fault.get()
                        + ", so nothing was archived. Verify the workspace.");
            }
            contents.put(office.folder.nameOf(office.storage.path(stored)), office.storage.path(stored));
        }
        Parcel.ARCHIVE.write(file, contents, name -> false, progress);
    }

    /** What is compared with the workspace is read back from the archive itself. */
    private Archive remove(DayRange range, Path file, String reason, Progress progress) throws IOException {
        String sha256 = Disk.sha256(file);
        Set<String> spent = office.database.read(range::spentFiles);
        Archive archive;
        try (Database archived = unpack(file, (name, in) -> {})) {
            archive = archived.read(copy -> office.database.write(tx -> {
                Archive made = range.remove(tx, copy, file.getFileName().toString(), sha256, spent, progress);
                tx.record(Change.of(
                                Action.DAYS_ARCHIVED,
                                "The data " + range.days() + " was archived to " + file + ". SHA-256 " + sha256)
                        .because(reason));
                return made;
            }));
        }
        for (String stored : spent) {
            Files.deleteIfExists(office.storage.path(stored));
        }
        return archive;
    }

    private Database unpack(Path file, Parcel.Taker storedFiles) throws IOException {
        Disk.deleteDatabase(scratch());
        Parcel.ARCHIVE.read(file, (name, in) -> {
            if (name.equals(office.folder.nameOf(office.folder.database()))) {
                Disk.write(scratch(), in::transferTo);
            } else {
                storedFiles.take(name, in);
            }
        });
        return Database.open(scratch(), office.host.clock(), office.host.user());
    }

    public Archive bringBack(Path file, String reason, Progress progress) {
        Refusal.requireReason(reason);
        return office.exclusively(UserRole.ANALYST, () -> {
            Parcel.ARCHIVE.check(file, progress);
            String sha256 = Disk.sha256(file);
            Archive archive = list().stream()
                    .filter(each -> each.sha256().equals(sha256))
                    .findFirst()
                    .orElseThrow(
                            () -> new Refusal(
                                    file
                                            + " is not an archive that this workspace has out. It has been brought back already, or is another workspace's."));
            try (Database archived = unpack(file, (name, in) -> {
                Path stored = office.folder.root().resolve(name);
                Files.createDirectories(stored.getParent());
                Disk.replace(stored, in::transferTo);
            })) {
                archived.scan(copy -> office.database.change(tx -> {
                    new DayRange(archive.days()).bringBack(archive, copy, tx, progress);
                    tx.record(Change.of(
                                    Action.DAYS_BROUGHT_BACK,
                                    "The data " + archive.days() + " was brought back from "
                                            + file.toAbsolutePath().normalize() + ".")
                            .because(reason.strip()));
                }));
            } finally {
                Disk.deleteDatabase(scratch());
            }
            return archive;
        });
    }
}

package hhda.workspace;

import hhda.ledger.LedgerAction;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.Settings;
import hhda.store.Ledger;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/** The backup that the first processing of each day makes, once a folder has been chosen for it. */
final class DailyBackup {
    /** The window processes every few seconds, and a backup that fails may fail slowly. */
    private static final Duration REST = Duration.ofMinutes(30);

    private final WorkspaceServices services;
    private Instant nextTry = Instant.MIN;

    DailyBackup(WorkspaceServices services) {
        this.services = services;
    }

    /** Gives a sentence if one was due and could not be made. That never stops the processing. */
    Optional<String> makeIfDue(Progress progress) {
        Settings settings = services.database.read(sql -> Settings.read(sql, Ledger.NOW));
        if (settings.backupFolder().isEmpty() || services.host.clock().instant().isBefore(nextTry)) {
            return Optional.empty();
        }
        try {
            Path folder = Path.of(settings.backupFolder().orElseThrow());
            Path file = folder.resolve(prefix() + services.host.today() + ".zip");
            if (!folder.isAbsolute()) {
                throw new Refusal(folder + " is not a full path on this computer.");
            }
            if (Files.notExists(file) && hasChanged()) {
                BackupFiles.make(services, file, progress);
                prune(folder, settings.backupsKept());
            }
            return Optional.empty();
        } catch (CancellationException e) {
            nextTry = services.host.clock().instant().plus(REST);
            throw e;
        } catch (IOException | Refusal | WorkspaceUnavailable | InvalidPathException e) {
            nextTry = services.host.clock().instant().plus(REST);
            return Optional.of("The daily backup was not made. "
                    + (e instanceof IOException io ? DiskFiles.describe(io) : e.getMessage()));
        }
    }

    /** Idle days must not push out the backups of busy ones. */
    private boolean hasChanged() {
        return services.database
                .read(sql -> new Ledger(sql).get(new Ledger(sql).head().entry()))
                .filter(last -> last.change().action().equals(Words.key(LedgerAction.BACKUP_MADE))
                        && last.change().detail().contains(prefix()))
                .isEmpty();
    }

    /** A restored copy has the same setting, and must not replace or prune the original's backups. */
    private String prefix() {
        return services.identity.participant() + "-"
                + HexFormat.of().toHexDigits(services.folder.root().toString().hashCode()) + "-";
    }

    private void prune(Path folder, int kept) throws IOException {
        List<Path> ours = DiskFiles.list(folder).stream()
                .filter(file ->
                        file.getFileName().toString().matches(Pattern.quote(prefix()) + "[0-9-]{10}\\.zip(\\.part)?"))
                .sorted(Comparator.comparing(file -> file.toString().endsWith(".zip")))
                .toList();
        long whole =
                ours.stream().filter(file -> file.toString().endsWith(".zip")).count();
        for (Path old : ours.subList(0, ours.size() - (int) Math.min(kept, whole))) {
            Files.delete(old);
        }
    }
}

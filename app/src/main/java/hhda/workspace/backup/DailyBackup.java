package hhda.workspace.backup;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.standing.Settings;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import hhda.store.disk.TypedPath;
import hhda.workspace.host.UserAndClock;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/** The backup that the first processing of each day makes, once a folder has been chosen for it. */
public final class DailyBackup {
    /** The window processes every few seconds, and a backup that fails may fail slowly. */
    private static final Duration RETRY_DELAY = Duration.ofMinutes(30);

    private final WorkspaceFolder workspaceFolder;
    private final Database database;
    private final WorkspaceIdentity identity;
    private final UserAndClock host;
    private Instant nextTry = Instant.MIN;

    public DailyBackup(
            WorkspaceFolder workspaceFolder, Database database, WorkspaceIdentity identity, UserAndClock host) {
        this.workspaceFolder = workspaceFolder;
        this.database = database;
        this.identity = identity;
        this.host = host;
    }

    /** Gives a sentence if one was due and could not be made, or left something out. That never stops the processing. */
    public Optional<String> makeIfDue(Progress progress) {
        Settings settings = database.read(sql -> Settings.read(sql, Ledger.NOW));
        if (settings.backupFolder().isEmpty() || host.clock().instant().isBefore(nextTry)) {
            return Optional.empty();
        }
        try {
            Path folder = TypedPath.parse(settings.backupFolder().orElseThrow());
            Path file = fileFor(folder, host.today());
            if (!folder.isAbsolute()) {
                throw new Refusal(folder + " is not a full path on this computer.");
            }
            if (Files.notExists(file) && !isUnchangedSinceLastBackup()) {
                BackupResult result = BackupFiles.make(workspaceFolder, database, file, progress);
                DiskFiles.replace(lastBackupRecord(), out -> out.write(currentState()));
                prune(folder, settings.backupsKept());
                return result.isComplete() ? Optional.empty() : Optional.of(result.summary());
            }
            return Optional.empty();
        } catch (CancellationException e) {
            nextTry = host.clock().instant().plus(RETRY_DELAY);
            throw e;
        } catch (IOException | Refusal | WorkspaceUnavailable e) {
            nextTry = host.clock().instant().plus(RETRY_DELAY);
            return Optional.of("The daily backup was not made. "
                    + (e instanceof IOException io ? DiskFiles.describe(io) : e.getMessage()));
        }
    }

    /** If so, another backup would only push out that of a busy day. */
    private boolean isUnchangedSinceLastBackup() throws IOException {
        return Files.exists(lastBackupRecord())
                && Arrays.equals(Files.readAllBytes(lastBackupRecord()), currentState());
    }

    /** Holds the {@link #currentState} at the end of the last daily backup. Losing it costs only one more backup. */
    private Path lastBackupRecord() {
        return workspaceFolder.work().resolve("daily-backup");
    }

    /** The ledger's latest hash, which any change moves on, with the prefix that tells a copied workspace from its original. */
    private byte[] currentState() {
        return (prefix() + database.read(sql -> new Ledger(sql).head()).hash()).getBytes(StandardCharsets.UTF_8);
    }

    private Path fileFor(Path folder, LocalDate day) {
        return folder.resolve(prefix() + day + ".zip");
    }

    /** A restored copy has the same setting, and must not replace or prune the original's backups. */
    private String prefix() {
        return identity.participant() + "-"
                + HexFormat.of().toHexDigits(workspaceFolder.root().toString().hashCode()) + "-";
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

package hhda.workspace.gateway;

import hhda.exchange.GatewayFolder;
import hhda.market.Refusal;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the inbox and the outbox are, by the settings, and whether this copy of the workspace may use them. */
public final class GatewayFolders {
    public static final List<Setting> SETTINGS = List.of(Setting.INBOX_FOLDER, Setting.OUTBOX_FOLDER);

    private final WorkspaceFolder workspace;
    private final Database database;
    private final GatewayConfirmation confirmation;

    public GatewayFolders(WorkspaceFolder workspace, Database database) {
        this.workspace = workspace;
        this.database = database;
        this.confirmation = new GatewayConfirmation(workspace.work());
    }

    public GatewayFolder inbox() {
        return of(Setting.INBOX_FOLDER, settings());
    }

    public GatewayFolder outbox() {
        return of(Setting.OUTBOX_FOLDER, settings());
    }

    private Settings settings() {
        return database.read(sql -> Settings.read(sql, Ledger.NOW));
    }

    public GatewayFolder of(Setting setting, Settings settings) {
        Optional<String> location = settings.gatewayFolder(setting);
        if (location.isEmpty()) {
            return GatewayFolder.own(setting == Setting.INBOX_FOLDER ? workspace.inbox() : workspace.outbox());
        }
        return confirmation.folderAt(setting, location.get());
    }

    /** Lets this copy of the workspace use the folder that a setting names. */
    public void confirm(Setting setting) throws IOException {
        Optional<String> location = settings().gatewayFolder(setting);
        if (location.isPresent()) {
            confirmation.confirm(setting, location.get());
        }
    }

    /** Refuses a folder that is missing, or that holds the workspace or lies in it. */
    public void requireUsable(Setting setting, Settings settings) throws IOException {
        GatewayFolder folder = of(setting, settings);
        if (folder.kind() == GatewayFolder.Kind.OWN) {
            return;
        }
        Path path = folder.path()
                .filter(Files::isDirectory)
                .orElseThrow(() -> new Refusal(folder.location() + " cannot be the " + purpose(setting)
                        + ": there is no such folder, or its share cannot be reached."));
        if (overlap(path, workspace.root())) {
            throw new Refusal(folder.location() + " cannot be the " + purpose(setting)
                    + ": it must neither hold the workspace nor lie inside it.");
        }
    }

    /** Refuses settings under which we would take in our own files, or hand backups to the gateway. */
    public void requireApart(Settings settings) throws IOException {
        Optional<Path> inbox = of(Setting.INBOX_FOLDER, settings).path();
        Optional<Path> outbox = of(Setting.OUTBOX_FOLDER, settings).path();
        if (inbox.isPresent() && outbox.isPresent() && overlap(inbox.get(), outbox.get())) {
            throw new Refusal("The inbox and the outbox must be separate folders, neither inside the other.");
        }
        Optional<Path> backups =
                settings.backupFolder().flatMap(typed -> new GatewayFolder(typed, GatewayFolder.Kind.CONFIRMED).path());
        for (Path folder : Stream.concat(inbox.stream(), outbox.stream()).toList()) {
            if (backups.isPresent() && real(backups.get()).startsWith(real(folder))) {
                throw new Refusal("The folder for daily backups must lie outside the inbox and the outbox.");
            }
        }
    }

    private static boolean overlap(Path one, Path other) throws IOException {
        return real(one).startsWith(real(other)) || real(other).startsWith(real(one));
    }

    private static Path real(Path path) throws IOException {
        return Files.exists(path) ? path.toRealPath() : path;
    }

    private static String purpose(Setting setting) {
        return setting == Setting.INBOX_FOLDER ? "inbox" : "outbox";
    }
}

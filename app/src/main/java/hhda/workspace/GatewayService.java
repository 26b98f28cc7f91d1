package hhda.workspace;

import hhda.exchange.GatewayFolder;
import hhda.exchange.inbound.InboxWait;
import hhda.exchange.outbound.HeldFiles;
import hhda.exchange.outbound.SentFile;
import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.ledger.UserRole;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.store.Ledger;
import hhda.workspace.gateway.GatewayFolders;
import hhda.workspace.gateway.GatewayStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The folders that we share with the gateway: choosing them, confirming them, and what is stuck on the way. */
public final class GatewayService {
    private final WorkspaceServices services;

    GatewayService(WorkspaceServices services) {
        this.services = services;
    }

    /** It touches neither folder, so a share that is down does not slow it. */
    public GatewayStatus status() {
        Settings settings = services.database.read(sql -> Settings.read(sql, Ledger.NOW));
        GatewayFolder inbox = services.gateway.of(Setting.INBOX_FOLDER, settings);
        List<InboxWait> waiting = new ArrayList<>(services.inbox.waiting());
        if (inbox.kind() == GatewayFolder.Kind.CONFIRMED) {
            waiting.addAll(services.gatewayInbox.waiting());
        }
        return new GatewayStatus(inbox, services.gateway.of(Setting.OUTBOX_FOLDER, settings), waiting, held());
    }

    public HeldFiles held() {
        return services.outbox.held();
    }

    /** A warning, if files have been held back from the outbox besides those that already were. */
    public Optional<String> heldSince(HeldFiles before) {
        HeldFiles now = held();
        return Set.copyOf(before.names()).containsAll(now.names()) ? Optional.empty() : Optional.of(now.sentence());
    }

    /** The files that confirming would put in the outbox. */
    public List<SentFile> undelivered() {
        return services.outbox.undelivered();
    }

    /**
     * Makes this copy of the workspace the one that uses the gateway's folders.
     *
     * @param alreadySent the ids of those files that wait for the outbox and that the original workspace has sent
     */
    public void confirm(Set<Long> alreadySent, String reason) {
        String why = Refusal.requireReason(reason);
        services.exclusively(UserRole.ADMINISTRATOR, () -> {
            List<String> folders = status().unconfirmed();
            if (folders.isEmpty()) {
                throw new Refusal("There is nothing to confirm: this workspace already uses its inbox and outbox.");
            }
            Settings settings = services.database.read(sql -> Settings.read(sql, Ledger.NOW));
            for (Setting setting : GatewayFolders.SETTINGS) {
                services.gateway.requireUsable(setting, settings);
            }
            List<String> notSent = undelivered().stream()
                    .filter(file -> alreadySent.contains(file.id()))
                    .map(SentFile::name)
                    .toList();
            if (notSent.size() < alreadySent.size()) {
                throw new Refusal(
                        "Only a file that waits for the outbox can be stated to have been sent. 'gateway' lists them.");
            }
            services.database.change(tx -> tx.record(LedgerChange.of(
                            LedgerAction.GATEWAY_CONFIRMED,
                            "The workspace in " + services.folder.root() + " was confirmed as the one that uses "
                                    + Words.list(folders) + "."
                                    + (notSent.isEmpty()
                                            ? ""
                                            : " These were stated to have been sent already: " + Words.list(notSent)
                                                    + "."))
                    .because(why)));
            services.outbox.discard(notSent);
            for (Setting setting : GatewayFolders.SETTINGS) {
                services.gateway.confirm(setting);
            }
            return folders;
        });
    }

    /**
     * Changes settings, all or none, so that no file is stranded or wrongly seen as collected if a folder is among them.
     * Choosing a folder confirms it.
     *
     * @return what else the user must know
     */
    Optional<String> change(Map<Setting, String> wanted, String reason) throws IOException {
        Refusal.requireReason(reason);
        Settings before = services.database.read(sql -> Settings.read(sql, Ledger.NOW));
        Settings after = before.with(wanted);
        List<Setting> moved = GatewayFolders.SETTINGS.stream()
                .filter(setting -> !before.is(setting, after.get(setting)))
                .toList();
        for (Setting setting : moved) {
            services.gateway.requireUsable(setting, after);
        }
        if (!moved.isEmpty() || wanted.containsKey(Setting.BACKUP_FOLDER)) {
            services.gateway.requireApart(after);
        }
        if (moved.contains(Setting.INBOX_FOLDER) && services.gatewayInbox.hasFileInHand()) {
            throw new Refusal(
                    "A file is half taken from the present inbox. Process once more, and then change the inbox.");
        }
        GatewayFolder former = services.gateway.of(Setting.OUTBOX_FOLDER, before);
        List<SentFile> unseen = moved.contains(Setting.OUTBOX_FOLDER) ? leave(former) : List.of();
        services.database.change(tx -> {
            new TreeMap<>(wanted).forEach((setting, value) -> Settings.set(tx, setting, value, reason));
            services.outbox.assumeCollected(tx, unseen, former.location());
        });
        for (Setting setting : moved) {
            services.gateway.confirm(setting);
        }
        if (moved.contains(Setting.INBOX_FOLDER)) {
            services.gatewayInbox.forgetLooks();
        }
        if (unseen.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Words.count(unseen.size(), "file was", "files were") + " last seen in " + former.location()
                + ", which cannot be looked in. Write again any that the gateway did not collect, starting from "
                + unseen.get(0).name() + ".");
    }

    /** Settles the files in an outbox that we are leaving, and gives those whose fate cannot be seen. */
    private List<SentFile> leave(GatewayFolder former) throws IOException {
        Set<SentFile> undelivered = Set.copyOf(undelivered());
        List<SentFile> left = services.outbox.waiting().stream()
                .filter(file -> !undelivered.contains(file))
                .toList();
        if (former.reachable().isEmpty()) {
            return left;
        }
        if (former.kind() == GatewayFolder.Kind.CONFIRMED && !left.isEmpty()) {
            throw new Refusal(
                    Words.count(left.size(), "file is", "files are") + " still in " + former.location()
                            + ". Let the gateway collect from there, or move the files to the new folder yourself, and then change the outbox.");
        }
        if (former.kind() == GatewayFolder.Kind.OWN) {
            services.outbox.takeBack(former.open());
        }
        return List.of();
    }
}

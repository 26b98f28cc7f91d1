package hhda.ui.today;

import hhda.exchange.outbound.SentFile;
import hhda.market.Progress;
import hhda.standing.Setting;
import hhda.store.disk.TypedPath;
import hhda.ui.kit.ModelContext;
import hhda.workspace.Workspace;
import hhda.workspace.gateway.GatewayStatus;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Choosing the inbox and the outbox, and confirming them in a restored or copied workspace. */
final class GatewayModel {
    private final ModelContext context;
    private final Workspace workspace;

    GatewayModel(ModelContext context) {
        this.context = context;
        this.workspace = context.workspace();
    }

    GatewayStatus status() {
        return context.state().gateway();
    }

    /** What a folder's field starts with. It is blank for the workspace's own folder. */
    String typed(Setting setting) {
        return context.state().settings().gatewayFolder(setting).orElse("");
    }

    Function<Progress, String> choose(String inbox, String outbox, String reason) {
        return progress -> {
            Map<Setting, String> wanted = Map.of(
                    Setting.INBOX_FOLDER,
                    value(Setting.INBOX_FOLDER, inbox),
                    Setting.OUTBOX_FOLDER,
                    value(Setting.OUTBOX_FOLDER, outbox));
            return workspace.standing().set(wanted, reason).orElse("The gateway's folders are saved.");
        };
    }

    private static String value(Setting setting, String typed) {
        return typed.isBlank()
                ? setting.initial()
                : TypedPath.parseFullFolder(typed).toString();
    }

    /** Reads the names of the files that confirming would send. */
    void readUndelivered(Consumer<List<String>> then) {
        context.worker()
                .read(
                        () -> workspace.gateway().undelivered().stream()
                                .map(SentFile::name)
                                .toList(),
                        then);
    }

    Function<Progress, String> confirm(boolean alreadySent, String reason) {
        return progress -> {
            workspace.gateway().confirm(alreadySent, reason);
            return "This workspace now uses the gateway's folders.";
        };
    }
}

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
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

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

    /** Reads the files that confirming would send. */
    void readUndelivered(Consumer<List<SentFile>> then) {
        context.worker().read(() -> workspace.gateway().undelivered(), then);
    }

    Function<Progress, String> confirm(List<SentFile> alreadySent, String reason) {
        Set<Long> ids = alreadySent.stream().map(SentFile::id).collect(Collectors.toSet());
        return progress -> {
            workspace.gateway().confirm(ids, reason);
            return "This workspace now uses the gateway's folders.";
        };
    }
}

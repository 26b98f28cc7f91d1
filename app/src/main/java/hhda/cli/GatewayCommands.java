package hhda.cli;

import hhda.workspace.Workspace;
import hhda.workspace.gateway.GatewayStatus;
import hhda.workspace.today.GatewayItems;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Seeing where the inbox and the outbox are, and confirming them in a restored or copied workspace. */
@Command(
        name = "gateway",
        description = "Says where the inbox and the outbox are, and what is stuck on the way in or out.",
        subcommands = GatewayCommands.Confirm.class)
final class GatewayCommands extends Subcommand {
    @Override
    int run(Workspace workspace) {
        GatewayStatus status = workspace.gateway().status();
        say("The inbox is " + status.inbox().location());
        say("The outbox is " + status.outbox().location());
        status.confirmationNeeded().ifPresent(this::say);
        status.waiting().forEach(wait -> say(wait.sentence()));
        if (!status.held().isEmpty()) {
            say(status.held().sentence());
        }
        workspace
                .gateway()
                .undelivered()
                .forEach(file -> say("Waiting to go to the outbox: " + file.name() + ", file " + file.id()));
        return GatewayItems.of(status).isEmpty() ? Cli.DONE : Cli.NEEDS_ANALYST;
    }

    @Command(
            name = "confirm",
            description = "Makes a restored, copied or moved workspace the one that uses the gateway's folders.")
    static final class Confirm extends Subcommand.Explained {
        @Option(
                names = "--already-sent",
                split = ",",
                paramLabel = "ID",
                description =
                        "Files that wait for the outbox and must not go, because the original workspace sent them.")
        List<Long> alreadySent = List.of();

        @Override
        int run(Workspace workspace) {
            workspace.gateway().confirm(Set.copyOf(alreadySent), reason);
            return say("This workspace now uses the gateway's folders. See that no other copy of it is running.");
        }
    }
}

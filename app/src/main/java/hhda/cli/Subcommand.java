package hhda.cli;

import hhda.exchange.outbound.HeldFiles;
import hhda.report.export.TextFormat;
import hhda.report.table.ExportableRows;
import hhda.workspace.Workspace;
import hhda.workspace.gateway.GatewayStatus;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that works on a workspace. Picocli fills in its fields. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandLine.Model.CommandSpec spec;

    abstract int run(Workspace workspace) throws IOException;

    Workspace open() {
        return Workspace.open(cli().folder(), cli().host, false);
    }

    @Override
    public final Integer call() throws IOException {
        if (!(this instanceof Lister)) {
            cli().log().begin();
        }
        try (Workspace workspace = open()) {
            workspace.folder().hazard().ifPresent(hazard -> say("Warning: " + hazard));
            HeldFiles before = workspace.gateway().held();
            int status = run(workspace);
            Optional<String> warning = workspace.gateway().heldSince(before);
            warning.ifPresent(this::say);
            return warning.isPresent() ? Math.max(status, Cli.NEEDS_ANALYST) : status;
        }
    }

    final Cli cli() {
        return (Cli) spec.root().userObject();
    }

    final int say(String message) {
        cli().say(message);
        return Cli.DONE;
    }

    /** Says where each sent file now is. */
    final int sayWritten(Workspace workspace, List<String> names) {
        GatewayStatus gateway = workspace.gateway().status();
        for (String name : names) {
            say(
                    gateway.held().names().contains(name)
                            ? name + " is waiting to go to the outbox."
                            : "Wrote " + gateway.outbox().show(name));
        }
        return Cli.DONE;
    }

    /** A command that prints a listing. */
    abstract static class Lister extends Subcommand {
        @Option(
                names = "--format",
                paramLabel = "table|csv|json",
                description = "How to print the rows. The default is table.")
        private TextFormat format = TextFormat.TABLE;

        abstract ExportableRows<?> sheet(Workspace workspace);

        @Override
        final int run(Workspace workspace) throws IOException {
            format.write(sheet(workspace), cli().out);
            return Cli.DONE;
        }
    }

    /** A command that must be explained. */
    @SuppressWarnings("NullAway.Init")
    abstract static class Explained extends Subcommand {
        @Option(
                names = "--reason",
                required = true,
                paramLabel = "TEXT",
                description = "What you did and why, for the ledger.")
        String reason;
    }
}

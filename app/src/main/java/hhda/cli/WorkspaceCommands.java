package hhda.cli;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.report.table.CommandListings;
import hhda.report.table.ExportableRows;
import hhda.standing.Setting;
import hhda.store.LedgerFilter;
import hhda.training.DemoWorkspace;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Making a workspace, and its ledger and settings. */
@SuppressWarnings("NullAway.Init")
final class WorkspaceCommands {
    private WorkspaceCommands() {}

    @Command(name = "init", description = "Creates a workspace.")
    static final class Init extends Subcommand {
        @Option(names = "--participant", required = true, paramLabel = "ID", description = "Our market participant id.")
        String participant;

        @Option(names = "--market", paramLabel = "hh|nhh", description = "The market. The default is hh.")
        Market market = Market.HH;

        @Override
        Workspace open() {
            return Workspace.create(cli().folder(), participant, market, cli().host);
        }

        @Override
        int run(Workspace workspace) {
            return say("Created a workspace for " + workspace.identity().participant() + " in "
                    + workspace.folder().root() + ". Next, receive Market Domain Data.");
        }
    }

    @Command(name = "demo", description = "Creates a workspace filled with a fictional portfolio.")
    static final class MakeDemo extends Subcommand {
        @Option(names = "--market", paramLabel = "hh|nhh", description = "The market. The default is hh.")
        Market market = Market.HH;

        @Override
        Workspace open() {
            return DemoWorkspace.create(cli().folder(), market, cli().host, Progress.NONE);
        }

        @Override
        int run(Workspace workspace) {
            return say("Created the demo in " + workspace.folder().root() + ". Try: "
                    + (market.aggregates()
                            ? "aggregate --date " + workspace.runs().suggestedDay() + " --code SF"
                            : "instructions"));
        }
    }

    @Command(name = "audit", description = "Lists the ledger.")
    static final class Audit extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(CommandListings.LEDGER, workspace.audit().list(LedgerFilter.ALL));
        }
    }

    @Command(name = "settings", description = "Lists the settings.")
    static final class ListSettings extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    CommandListings.settings(workspace.standing().settings()), List.of(Setting.values()));
        }
    }

    @Command(name = "set", description = "Changes a setting.")
    static final class SetSetting extends Subcommand.Explained {
        @Parameters(index = "0", paramLabel = "KEY", description = "A key that 'settings' lists.")
        String key;

        @Parameters(index = "1", paramLabel = "VALUE", description = "Its new value.")
        String value;

        @Override
        int run(Workspace workspace) {
            Optional<String> caution = workspace.standing().set(Setting.of(key), value, reason);
            say(key + " is now '" + value + "'.");
            caution.ifPresent(this::say);
            return caution.isPresent() ? Cli.NEEDS_ANALYST : Cli.DONE;
        }
    }
}

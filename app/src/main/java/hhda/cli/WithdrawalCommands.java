package hhda.cli;

import hhda.aggregation.explain.WithdrawalEffect;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.report.table.ExportableRows;
import hhda.report.table.RunListings;
import hhda.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Withdrawing a loaded file, and reinstating it. */
@SuppressWarnings("NullAway.Init")
final class WithdrawalCommands {
    private WithdrawalCommands() {}

    private static int describe(Subcommand command, WithdrawalEffect effect) {
        command.say(effect.describeFigures());
        command.say(effect.describeRuns());
        effect.runs().forEach(run -> command.say("  " + run.title()));
        effect.describeRejected().forEach(command::say);
        return effect.rejected().isEmpty() ? Cli.DONE : Cli.NEEDS_ANALYST;
    }

    @Command(name = "withdraw", description = "Withdraws a loaded file, so that all is as if it had never come.")
    static final class Withdraw extends Subcommand.Explained {
        @Parameters(paramLabel = "ID", description = "An id that 'files' lists.")
        long id;

        @Override
        int run(Workspace workspace) {
            WithdrawalEffect effect = workspace.files().previewWithdrawal(id, Progress.NONE);
            workspace.files().withdraw(id, reason);
            say(effect.file().arrival().name() + " is withdrawn.");
            return describe(this, effect);
        }
    }

    @Command(name = "reinstate", description = "Makes a withdrawn file count again.")
    static final class Reinstate extends Subcommand.Explained {
        @Parameters(paramLabel = "ID", description = "An id that 'files' lists.")
        long id;

        @Override
        int run(Workspace workspace) {
            WithdrawalEffect effect = workspace.files().previewWithdrawal(id, Progress.NONE);
            workspace.files().reinstate(id, reason);
            say(effect.file().arrival().name() + " is reinstated.");
            return describe(this, effect);
        }
    }

    @Command(
            name = "preview-withdrawal",
            description = "Lists the Metering Systems that withdrawing a file, or reinstating it, would change.")
    static final class PreviewWithdrawal extends Subcommand.Lister {
        @Parameters(paramLabel = "ID", description = "An id that 'files' lists.")
        long id;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            WithdrawalEffect effect = workspace.files().previewWithdrawal(id, Progress.NONE);
            describe(this, effect);
            return ExportableRows.of(RunListings.<Mpan>changes("mpan", "MPAN", "days", "Days"), effect.systems());
        }
    }
}

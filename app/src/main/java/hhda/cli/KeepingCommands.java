package hhda.cli;

import hhda.market.Progress;
import hhda.market.Words;
import hhda.report.Column;
import hhda.report.Sheet;
import hhda.store.UserRole;
import hhda.store.Users;
import hhda.workspace.Backups;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looking after a workspace: its users and its backups. */
@SuppressWarnings("NullAway.Init")
final class KeepingCommands {
    private KeepingCommands() {}

    @Command(name = "users", description = "Lists the accounts that have a role. Any other is an auditor.")
    static final class ListUsers extends Subcommand.Lister {
        @Override
        Sheet<?> sheet(Workspace workspace) {
            return Sheet.of(
                    List.<Column<Users.User>>of(
                            Column.of("user", "User", Users.User::account),
                            Column.of("role", "Role", user -> Words.key(user.role()))),
                    workspace.audit().users());
        }
    }

    @Command(name = "user", description = "Gives an operating system account a role.")
    static final class SetRole extends Subcommand.Explained {
        @Parameters(paramLabel = "ACCOUNT", description = "The name that the person logs in with.")
        String account;

        @Option(
                names = "--role",
                required = true,
                paramLabel = "ROLE",
                description = "administrator, analyst or auditor.")
        UserRole role;

        @Override
        int run(Workspace workspace) {
            workspace.audit().setRole(account, role, reason);
            return say(account + " is now an " + Words.key(role) + ".");
        }
    }

    @Command(name = "backup", description = "Writes the whole workspace to one file, and checks it.")
    static final class Backup extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "Where to write it, outside the workspace.")
        Path file;

        @Override
        int run(Workspace workspace) {
            workspace.backUp(file, Progress.NONE);
            return say("The backup " + file + " was written and checked.");
        }
    }

    @Command(name = "restore", description = "Makes a workspace from a backup, in a new or empty folder.")
    static final class Restore extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "The backup.")
        Path file;

        @Override
        Workspace open() {
            Backups.restore(file, cli().folder(), Progress.NONE);
            return super.open();
        }

        @Override
        int run(Workspace workspace) {
            return say("Restored " + workspace.folder().root() + ", up to ledger entry "
                    + workspace.audit().head().entry() + ".");
        }
    }
}

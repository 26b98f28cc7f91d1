package hhda.cli;

import hhda.ledger.UserRole;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.table.CommandListings;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.store.Ledger;
import hhda.store.audit.UserStore;
import hhda.workspace.VerificationResult;
import hhda.workspace.Workspace;
import hhda.workspace.backup.BackupFiles;
import hhda.workspace.backup.BackupResult;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looking after a workspace: its users, backups and archives, and verifying it. */
@SuppressWarnings("NullAway.Init")
final class AdminCommands {
    private AdminCommands() {}

    @Command(name = "users", description = "Lists the accounts that have a role. Any other is an auditor.")
    static final class ListUsers extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    List.<ReportColumn<UserStore.User>>of(
                            ReportColumn.of("user", "User", UserStore.User::account),
                            ReportColumn.of("role", "Role", user -> Words.key(user.role()))),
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
            BackupResult result = workspace.backUp(file, Progress.NONE);
            say(result.summary());
            return result.isComplete() ? Cli.DONE : Cli.NEEDS_ANALYST;
        }
    }

    @Command(name = "restore", description = "Makes a workspace from a backup, in a new or empty folder.")
    static final class Restore extends Subcommand {
        @Parameters(paramLabel = "FILE", converter = Wildcards.OneMatch.class, description = "The backup.")
        Path file;

        @Override
        Workspace open() {
            BackupFiles.restore(file, cli().folder(), Progress.NONE);
            return super.open();
        }

        @Override
        int run(Workspace workspace) {
            return say("Restored " + workspace.folder().root() + ", up to ledger entry "
                    + workspace.audit().head().entry() + ".");
        }
    }

    @Command(
            name = "verify",
            description = "Checks the ledger, the facts and the stored files, and computes every run again.")
    static final class Verify extends Subcommand {
        @Option(names = "--entry", paramLabel = "N", description = "The ledger entry that an old report gave.")
        @Nullable
        Long entry;

        @Option(
                names = "--hash",
                paramLabel = "HASH",
                description = "The hash that it gave, or at least its first 12 characters.")
        @Nullable
        String hash;

        @Override
        int run(Workspace workspace) {
            if ((entry == null) != (hash == null)) {
                throw new Refusal("Give both --entry and --hash, or neither.");
            }
            VerificationResult found = workspace
                    .audit()
                    .verify(entry == null || hash == null ? null : new Ledger.Head(entry, hash), Progress.NONE);
            found.faults().forEach(this::say);
            say(found.summary());
            return found.faults().isEmpty() ? Cli.DONE : Cli.NEEDS_ANALYST;
        }
    }

    @Command(name = "archive", description = "Moves a range of old Settlement Days out to a file.")
    static final class MakeArchive extends Subcommand.Explained {
        @Parameters(paramLabel = "FILE", description = "Where to write it, outside the workspace.")
        Path file;

        @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first day.")
        LocalDate from;

        @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day.")
        LocalDate to;

        @Override
        int run(Workspace workspace) {
            return say("The data "
                    + workspace
                            .archives()
                            .archive(from, to, file, reason, Progress.NONE)
                            .days() + " is in " + file + ", which is now its only copy.");
        }
    }

    @Command(name = "bring-back", description = "Brings an archive's days back, as for a dispute run.")
    static final class BringBack extends Subcommand.Explained {
        @Parameters(paramLabel = "FILE", converter = Wildcards.OneMatch.class, description = "The archive.")
        Path file;

        @Override
        int run(Workspace workspace) {
            return say("The data "
                    + workspace
                            .archives()
                            .bringBack(file, reason, Progress.NONE)
                            .days() + " is back.");
        }
    }

    @Command(name = "archives", description = "Lists the days that are archived.")
    static final class ListArchives extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    CommandListings.ARCHIVES, workspace.archives().list());
        }
    }

    @Command(
            name = "salvage",
            description = "Puts in the inbox what a damaged workspace received after its last backup.")
    static final class SalvageFiles extends Subcommand {
        @Parameters(
                paramLabel = "DIR",
                converter = Wildcards.OneMatch.class,
                description = "The damaged workspace's folder.")
        Path damaged;

        @Override
        int run(Workspace workspace) {
            return say(workspace.processing().salvage(damaged).summary());
        }
    }
}

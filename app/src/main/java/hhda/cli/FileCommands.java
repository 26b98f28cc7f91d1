package hhda.cli;

import hhda.exchange.FileArea;
import hhda.exchange.inbound.StatedDetails;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.table.CommandListings;
import hhda.report.table.ExportableRows;
import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import hhda.workspace.ProcessingResult;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Taking files in, listing them and moving them. */
@SuppressWarnings("NullAway.Init")
final class FileCommands {
    private static final Duration POLL = Duration.ofSeconds(2);

    private FileCommands() {}

    private static int report(Subcommand command, ProcessingResult processed) {
        processed.lines().forEach(command::say);
        command.say(processed.summary() + (processed.failed() > 0 ? " 'instructions' gives the reasons." : ""));
        return processed.needsAttention() ? Cli.NEEDS_ANALYST : Cli.DONE;
    }

    @Command(name = "receive", description = "Takes in files, zips or folders, leaving the originals, then processes.")
    static final class Receive extends Subcommand {
        @Parameters(
                arity = "1..*",
                paramLabel = "PATH",
                description = "Flow files, MDD tables, zips of them, or folders. A name may hold * and ?.")
        List<String> names;

        @Option(
                names = "--mdd-version",
                paramLabel = "N",
                description = "The version of the MDD tables among them, whatever their names say.")
        @Nullable
        Long mddVersion;

        @Option(
                names = "--delivered",
                paramLabel = "TIME",
                description = "When they were first delivered, such as 2026-06-15T09:30. It needs --reason.")
        @Nullable
        String delivered;

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why you state this, for the ledger.")
        @Nullable
        String reason;

        @Override
        int run(Workspace workspace) {
            if (delivered != null && reason == null) {
                throw new Refusal("--delivered needs --reason, for the ledger. Nothing was taken in.");
            }
            StatedDetails stated = new StatedDetails(
                    mddVersion, delivered == null ? null : Dates.parseTime(delivered.strip()), reason);
            List<Path> paths = names.stream()
                    .flatMap(name -> Wildcards.expand(name).stream())
                    .toList();
            return report(this, workspace.processing().receive(paths, stated, Progress.NONE));
        }
    }

    @Command(name = "process", description = "Takes in the inbox, then processes all that is due.")
    static final class ProcessDue extends Subcommand {
        @Option(names = "--watch", description = "Keeps polling until it is stopped.")
        boolean watch;

        @Override
        int run(Workspace workspace) {
            ProcessingResult first = workspace.processing().process(Progress.NONE);
            int status = report(this, first);
            if (watch) {
                say("Watching " + workspace.gateway().status().inbox().location() + ". Press Ctrl+C to stop.");
                watch(workspace, first);
            }
            return status;
        }

        private void watch(Workspace workspace, ProcessingResult first) {
            ProcessingResult last = first;
            try {
                while (true) {
                    DiskFiles.pause(POLL);
                    last = poll(workspace, last);
                }
            } catch (CancellationException stopped) {
                say("Stopped watching.");
            }
        }

        /** Says only what is new, so that a waiting file is not reported every time. */
        private ProcessingResult poll(Workspace workspace, ProcessingResult last) {
            try {
                ProcessingResult now = workspace.processing().poll(Progress.NONE);
                if (now.applied() + now.failed() > 0 || !last.lines().containsAll(now.lines())) {
                    report(this, now);
                }
                return now;
            } catch (WorkspaceUnavailable forNow) {
                say(forNow.getMessage());
                return last;
            }
        }
    }

    @Command(name = "files", description = "Lists received files.")
    static final class ListFiles extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(CommandListings.FILES, workspace.files().list(null, ""));
        }
    }

    @Command(name = "findings", description = "Lists a file's faults, validation failures and warnings.")
    static final class Findings extends Subcommand.Lister {
        @Parameters(paramLabel = "ID", description = "An id that 'files' lists.")
        long id;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    CommandListings.FINDINGS,
                    workspace.files().findings(workspace.files().get(id).id()));
        }
    }

    @Command(name = "move", description = "Moves a file between areas: flows 1 to 4.")
    static final class MoveFile extends Subcommand.Explained {
        @Parameters(paramLabel = "ID", description = "An id that 'files' lists.")
        long id;

        @Option(names = "--to", required = true, paramLabel = "AREA", description = "receipt, error or corrupt.")
        FileArea to;

        @Override
        int run(Workspace workspace) {
            workspace.files().move(id, to, reason);
            return say(workspace.files().get(id).arrival().name() + " is now in the " + Words.key(to) + " area.");
        }
    }

    @Command(name = "notice", description = "Writes a P0035 that tells a file's sender what is wrong with it.")
    static final class WriteNotice extends Subcommand {
        @Parameters(paramLabel = "ID", description = "An id that 'files' lists.")
        long id;

        @Override
        int run(Workspace workspace) {
            String name = workspace.files().writeNotice(id).name();
            return sayWritten(workspace, List.of(name));
        }
    }
}

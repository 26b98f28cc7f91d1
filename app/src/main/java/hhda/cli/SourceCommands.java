package hhda.cli;

import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.workspace.SourceService;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The senders of instruction files. */
@Command(
        name = "source",
        description = "Changes a source of instruction files.",
        subcommands = {
            SourceCommands.Enable.class,
            SourceCommands.Disable.class,
            SourceCommands.Start.class,
            SourceCommands.RefreshRequested.class
        })
@SuppressWarnings("NullAway.Init")
final class SourceCommands {
    @Command(name = "sources", description = "Lists the sources of instruction files.")
    static final class ListSources extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    List.<ReportColumn<SourceService.State>>of(
                            ReportColumn.of("source", "Source", SourceService.State::participant),
                            ReportColumn.of("enabled", "Enabled", SourceService.State::enabled),
                            ReportColumn.number(
                                    "nextFile",
                                    "Next file",
                                    state -> state.sequence().nextExpected()),
                            ReportColumn.number(
                                    "nextInstruction", "Next instruction", SourceService.State::nextInstruction),
                            ReportColumn.of(
                                    "lastRefresh",
                                    "Last full refresh",
                                    state -> state.refresh().lastFull()),
                            ReportColumn.of(
                                    "refreshDue",
                                    "Refresh due",
                                    state -> state.refresh().dueBy())),
                    workspace.sources().all());
        }
    }

    abstract static class OnSource extends Subcommand.Explained {
        @Parameters(paramLabel = "SOURCE", description = "A role and participant, such as P:LOND.")
        Participant source;

        int setEnabled(Workspace workspace, boolean enabled) {
            return say(source
                    + (workspace.sources().setEnabled(source, enabled, reason) ? " is now " : " was already ")
                    + (enabled ? "enabled." : "disabled."));
        }
    }

    @Command(name = "enable", description = "Lets a source's files be processed, at the next 'process'.")
    static final class Enable extends OnSource {
        @Override
        int run(Workspace workspace) {
            return setEnabled(workspace, true);
        }
    }

    @Command(name = "disable", description = "Stops a source's files being processed, so that they can be moved.")
    static final class Disable extends OnSource {
        @Override
        int run(Workspace workspace) {
            return setEnabled(workspace, false);
        }
    }

    @Command(name = "start", description = "Sets the next numbers expected, when taking a portfolio on.")
    static final class Start extends OnSource {
        @Option(names = "--file", required = true, paramLabel = "N", description = "The next file's sequence number.")
        long file;

        @Option(
                names = "--instruction",
                required = true,
                paramLabel = "N",
                description = "The next instruction's number.")
        long instruction;

        @Option(
                names = "--flow",
                paramLabel = "FLOW",
                description = "For a Supplier or the SVAA: D0297, D0354 or D0391. The default is each that it sends.")
        @Nullable
        String flow;

        @Override
        int run(Workspace workspace) {
            if (flow != null
                    || source.role().equals(MarketRole.SUPPLIER)
                    || source.role().equals(MarketRole.SVAA)) {
                workspace.requests().start(source, Optional.ofNullable(flow), file, instruction, reason);
            } else {
                workspace.sources().start(source, file, instruction, reason);
            }
            return say(source + " goes on from file " + file + " and instruction " + instruction + ".");
        }
    }

    @Command(name = "refresh-requested", description = "Records that an agent has been asked for a refresh.")
    static final class RefreshRequested extends OnSource {
        @Option(names = "--selective", description = "It is for some Metering Systems only.")
        boolean selective;

        @Override
        int run(Workspace workspace) {
            workspace.sources().recordRefreshRequest(source, !selective, reason);
            return say("The request to " + source + " is recorded.");
        }
    }
}

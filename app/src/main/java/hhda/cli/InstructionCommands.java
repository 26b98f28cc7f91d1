package hhda.cli;

import hhda.exchange.outbound.SentFile;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.registration.instruction.Instruction;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.processing.ProblemLog;
import hhda.report.table.CommandListings;
import hhda.report.table.ExportableRows;
import hhda.store.Ledger;
import hhda.workspace.InstructionService;
import hhda.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Instructions, their problems, and the relationships that they maintain. */
@Command(
        name = "problem",
        description = "Deals with an instruction that needs an analyst.",
        subcommands = {
            InstructionCommands.Reprocess.class,
            InstructionCommands.Resend.class,
            InstructionCommands.Accept.class,
            InstructionCommands.Discard.class,
            InstructionCommands.Acknowledge.class
        })
@SuppressWarnings("NullAway.Init")
final class InstructionCommands {
    @Command(name = "instructions", description = "Lists instructions.")
    static final class ListInstructions extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    CommandListings.INSTRUCTIONS, workspace.problems().list(InstructionFilter.ALL));
        }
    }

    abstract static class OnInstruction extends Subcommand.Explained {
        @Parameters(index = "0", paramLabel = "SOURCE", description = "A role and participant, such as P:LOND.")
        Participant source;

        @Parameters(index = "1", paramLabel = "NUMBER", description = "The instruction's number.")
        long number;

        int decide(Workspace workspace, boolean accept) {
            long id = workspace.problems().get(source, number).instruction().id();
            workspace.problems().decide(id, accept, reason, Progress.NONE);
            InstructionService.Detail decided = workspace.problems().detail(id);
            say(decided.tracked().status().note() + " Later instructions wait for the next 'process'.");
            decided.shortRefresh().ifPresent(raised -> say(raised.sentence()));
            return decided.shortRefresh().isPresent() ? Cli.NEEDS_ANALYST : Cli.DONE;
        }

        int mark(Workspace workspace, ObjLongConsumer<ProblemLog> action, String next) {
            Instruction instruction = workspace.problems().get(source, number).instruction();
            workspace.problems().act(List.of(instruction.id()), reason, action);
            return say(instruction.title() + " is marked for the next '" + next + "'.");
        }
    }

    @Command(name = "reprocess", description = "Marks an instruction to be tried again.")
    static final class Reprocess extends OnInstruction {
        @Override
        int run(Workspace workspace) {
            return mark(workspace, ProblemLog::reprocess, "process");
        }
    }

    @Command(
            name = "resend",
            description = "Marks a failed instruction or a discarded refresh to be reported to its agent.")
    static final class Resend extends OnInstruction {
        @Option(
                names = "--mpan",
                paramLabel = "MPAN",
                description =
                        "For an accepted refresh, a Metering System whose Refresh Failure to mark. The default is all.")
        List<String> mpans = new ArrayList<>();

        @Override
        int run(Workspace workspace) {
            return mark(
                    workspace,
                    (log, id) -> log.resend(
                            id,
                            mpan -> mpans.isEmpty()
                                    || mpans.stream().map(Mpan::unspaced).anyMatch(mpan::equals)),
                    "failure-reports");
        }
    }

    @Command(
            name = "accept",
            description = "Applies a non half hourly refresh to the Metering Systems that it did not fail for.")
    static final class Accept extends OnInstruction {
        @Override
        int run(Workspace workspace) {
            return decide(workspace, true);
        }
    }

    @Command(name = "discard", description = "Discards a non half hourly refresh that is awaiting a decision.")
    static final class Discard extends OnInstruction {
        @Override
        int run(Workspace workspace) {
            return decide(workspace, false);
        }
    }

    @Command(
            name = "acknowledge",
            description = "Takes a refresh that ended many appointments off Today, once you have looked into it.")
    static final class Acknowledge extends OnInstruction {
        @Override
        int run(Workspace workspace) {
            Instruction refresh = workspace.problems().get(source, number).instruction();
            workspace.problems().act(List.of(refresh.id()), reason, ProblemLog::acknowledge);
            return say(refresh.title() + " is acknowledged.");
        }
    }

    @Command(
            name = "collector-views",
            description = "Lists each non half hourly collector's view of some Metering Systems.")
    static final class CollectorViews extends Subcommand.Lister {
        @Parameters(arity = "1..*", paramLabel = "MPAN", description = "The Metering Systems to list.")
        List<Mpan> mpans;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    CommandListings.COLLECTOR_VIEWS,
                    mpans.stream()
                            .flatMap(mpan -> workspace.portfolio().chronicle(mpan).collectorViews(Ledger.NOW).stream())
                            .toList());
        }
    }

    @Command(name = "failure-reports", description = "Writes the D0023 files that are due.")
    static final class FailureReports extends Subcommand {
        @Override
        int run(Workspace workspace) {
            List<SentFile> sent = workspace.problems().sendReports();
            sayWritten(workspace, sent.stream().map(SentFile::name).toList());
            return sent.isEmpty() ? say("No failure report is due.") : Cli.DONE;
        }
    }

    @Command(name = "relationships", description = "Lists what is held for some Metering Systems, or for all.")
    static final class Relationships extends Subcommand.Lister {
        @Parameters(paramLabel = "MPAN", description = "The Metering Systems to list.")
        List<Mpan> mpans = new ArrayList<>();

        @Option(
                names = "--as-known-at",
                paramLabel = "ENTRY|TIME",
                description = "Lists them as they were at a ledger entry or a time.")
        @Nullable
        String knownAt;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return workspace
                    .portfolio()
                    .relationships(
                            mpans,
                            knownAt == null ? Ledger.NOW : workspace.audit().knownAt(knownAt));
        }
    }
}

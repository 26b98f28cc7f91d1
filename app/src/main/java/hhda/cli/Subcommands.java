package hhda.cli;

import java.util.Collections;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Every command, in the order that the help lists them. */
final class Subcommands {
    private static final List<Class<?>> ALL = List.of(
            WorkspaceCommands.Init.class,
            WorkspaceCommands.MakeDemo.class,
            FileCommands.Receive.class,
            FileCommands.ProcessDue.class,
            FileCommands.ListFiles.class,
            FileCommands.Findings.class,
            FileCommands.MoveFile.class,
            WithdrawalCommands.Withdraw.class,
            WithdrawalCommands.Reinstate.class,
            WithdrawalCommands.PreviewWithdrawal.class,
            FileCommands.WriteNotice.class,
            InspectCommand.class,
            SourceCommands.ListSources.class,
            SourceCommands.class,
            InstructionCommands.ListInstructions.class,
            InstructionCommands.class,
            InstructionCommands.FailureReports.class,
            InstructionCommands.Relationships.class,
            InstructionCommands.CollectorViews.class,
            RequestCommands.ListRequests.class,
            RequestCommands.class,
            RequestCommands.Disagreements.class,
            RequestCommands.ListSent.class,
            RequestCommands.WriteAgain.class,
            RunCommands.Aggregate.class,
            CheckCommands.Check.class,
            CheckCommands.AcceptFindings.class,
            CheckCommands.RunFindings.class,
            CheckCommands.Balance.class,
            CheckCommands.SetDefaultEac.class,
            RunCommands.Release.class,
            RunCommands.ListRuns.class,
            RunCommands.ListSlots.class,
            TodayCommand.class,
            GatewayCommands.class,
            RunCommands.Explain.class,
            RunCommands.Exceptions.class,
            CaseCommands.ListCases.class,
            CaseCommands.class,
            CaseCommands.Chase.class,
            ReportCommands.ListReports.class,
            ReportCommands.MakeReport.class,
            WorkspaceCommands.Audit.class,
            WorkspaceCommands.ListSettings.class,
            WorkspaceCommands.SetSetting.class,
            AdminCommands.ListUsers.class,
            AdminCommands.SetRole.class,
            AdminCommands.Backup.class,
            AdminCommands.Restore.class,
            AdminCommands.SalvageFiles.class,
            AdminCommands.MakeArchive.class,
            AdminCommands.ListArchives.class,
            AdminCommands.BringBack.class,
            HandoverCommand.class,
            AdminCommands.Verify.class,
            ScenarioCommands.class,
            CommandLine.HelpCommand.class);

    private Subcommands() {}

    /** Reading every command's options takes longer than most commands do, so only those that the arguments name are read. */
    static List<Class<?>> neededFor(List<String> arguments) {
        List<Class<?>> named = ALL.stream()
                .filter(command ->
                        arguments.contains(command.getAnnotation(Command.class).name()))
                .toList();
        boolean wantsHelp = !Collections.disjoint(arguments, List.of("help", "--help", "-h"));
        return named.isEmpty() || wantsHelp ? ALL : named;
    }
}

package hhda.cli;

import hhda.aggregation.Run;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunWarning;
import hhda.aggregation.TotalsSummary;
import hhda.exchange.outbound.SentFile;
import hhda.market.BmUnit;
import hhda.market.Edition;
import hhda.market.GspGroup;
import hhda.market.ParticipantId;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.report.table.CommandListings;
import hhda.report.table.ExportableRows;
import hhda.report.table.RunListings;
import hhda.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Aggregation runs. */
@SuppressWarnings("NullAway.Init")
final class RunCommands {
    private static final int WARNINGS_SHOWN = 50;

    private RunCommands() {}

    private static String describe(RunFinding finding) {
        Long wh = finding.wh();
        return "Finding (" + finding.type().severity() + ", " + Words.key(finding.type())
                + (wh == null ? "" : ", " + TotalsSummary.showWh(wh)) + "): " + finding.messageAndAdvice();
    }

    private static int report(Subcommand command, Workspace workspace, Run run) {
        PagedQuery<RunWarning> warnings = workspace.runs().warnings(run.number());
        warnings.page(null, 0, WARNINGS_SHOWN)
                .forEach(warning -> command.say(
                        "Warning: " + (warning.mpan() == null ? "" : warning.mpan() + ": ") + warning.message()));
        if (warnings.count() > WARNINGS_SHOWN) {
            command.say("The Runs screen has all " + Words.count(warnings.count(), "warning") + ".");
        }
        List<RunFinding> open = workspace.checks().findings(run.number()).stream()
                .filter(finding -> finding.acceptance() == null)
                .toList();
        open.stream().limit(WARNINGS_SHOWN).forEach(finding -> command.say(describe(finding)));
        if (open.size() > WARNINGS_SHOWN) {
            command.say("'run-findings " + run.number() + "' lists all " + Words.count(open.size(), "finding") + ".");
        }
        workspace.checks().balance(run.number()).ifPresent(balance -> command.say(balance.sentence()));
        command.sayWritten(
                workspace,
                workspace.runs().files(run.number()).stream()
                        .map(SentFile::name)
                        .toList());
        return command.say(run.title() + (run.trial() ? ", a trial, which sent nothing. " : ". ") + run.counts());
    }

    @Command(name = "aggregate", description = "Does a run, or all that are due, and writes the flows to the outbox.")
    static final class Aggregate extends Subcommand {
        @Option(names = "--date", paramLabel = "DATE", description = "The Settlement Day.")
        @Nullable
        LocalDate date;

        @Option(names = "--code", paramLabel = "CODE", description = "One of ${COMPLETION-CANDIDATES}.")
        @Nullable
        SettlementCode code;

        @Option(
                names = "--gsp",
                split = ",",
                paramLabel = "ID",
                description = "A GSP Group to cover, such as _C. The default is all.")
        List<GspGroup> gspGroups = new ArrayList<>();

        @Option(names = "--trial", description = "Takes a run number and sends nothing. 'release' sends it later.")
        boolean trial;

        @Option(names = "--due", description = "Does every run that is due or overdue, in place of --date and --code.")
        boolean due;

        @Override
        int run(Workspace workspace) {
            if (due && date == null && code == null && gspGroups.isEmpty() && !trial) {
                List<Run> runs = workspace.runs().runDue(Progress.NONE);
                runs.forEach(run -> report(this, workspace, run));
                return say(runs.isEmpty() ? "No run is due." : Words.count(runs.size(), "run") + " done.");
            }
            if (due || date == null || code == null) {
                throw new Refusal("Give both --date and --code, or else --due by itself.");
            }
            RunScope scope = new RunScope(new SettlementDay(date), code, gspGroups);
            say(workspace.runs().preview(scope, Progress.NONE).sentence());
            return report(
                    this,
                    workspace,
                    trial
                            ? workspace.runs().trial(scope, Progress.NONE)
                            : workspace.runs().run(scope, Progress.NONE));
        }
    }

    @Command(name = "release", description = "Sends a trial run's files, with the figures that it had.")
    static final class Release extends Subcommand.Explained {
        @Parameters(paramLabel = "RUN", description = "The trial's number.")
        long run;

        @Override
        int run(Workspace workspace) {
            Run released = workspace.runs().release(run, reason, Progress.NONE);
            if (released.edition() != Edition.LATEST) {
                say("Warning: this trial was made by edition "
                        + released.edition().number()
                        + " of the rules. 'report editions' shows whether a new run would differ.");
            }
            return report(this, workspace, released);
        }
    }

    @Command(name = "runs", description = "Lists runs.")
    static final class ListRuns extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    RunListings.runs(workspace.timetable().overtakenRuns(Progress.NONE)::contains),
                    workspace.runs().list());
        }
    }

    @Command(name = "timetable", description = "Lists the runs that Settlement expects, by deadline.")
    static final class ListSlots extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    RunListings.slots(workspace.host().clock().instant()),
                    workspace.runs().timetable());
        }
    }

    @Command(name = "exceptions", description = "Lists a run's exceptions.")
    static final class Exceptions extends Subcommand.Lister {
        @Parameters(paramLabel = "RUN", description = "The run's number.")
        long run;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    CommandListings.EXCEPTIONS, workspace.runs().exceptions(run));
        }
    }

    @Command(name = "explain", description = "Lists the Metering Systems in one of a run's figures.")
    static final class Explain extends Subcommand.Lister {
        @Parameters(paramLabel = "RUN", description = "The run's number.")
        long run;

        @Option(names = "--class", required = true, paramLabel = "N", description = "The consumption component class.")
        int componentClass;

        @Option(names = "--gsp", paramLabel = "ID", description = "The GSP Group. The default is all.")
        @Nullable
        GspGroup gspGroup;

        @Option(names = "--supplier", paramLabel = "ID", description = "The Supplier. The default is all.")
        @Nullable
        ParticipantId supplier;

        @Option(names = "--bm-unit", paramLabel = "ID", description = "The BM Unit. The default is all.")
        @Nullable
        BmUnit bmUnit;

        @Option(
                names = "--period",
                paramLabel = "N",
                description = "The Settlement Period. The default is the whole day.")
        @Nullable
        Integer period;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            // Scripts may give --period 0 for the whole day, as the first release allowed.
            OptionalInt chosen = period == null || period == 0 ? OptionalInt.empty() : OptionalInt.of(period);
            return ExportableRows.of(
                    RunListings.SHARES,
                    workspace
                            .runs()
                            .explain(
                                    run,
                                    key -> key.componentClass() == componentClass
                                            && (gspGroup == null || gspGroup.equals(key.gspGroup()))
                                            && (supplier == null || supplier.equals(key.supplier()))
                                            && (bmUnit == null || bmUnit.equals(key.bmUnit())),
                                    chosen,
                                    Progress.NONE)
                            .shares());
        }
    }
}

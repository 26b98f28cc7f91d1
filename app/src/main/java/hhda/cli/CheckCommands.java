package hhda.cli;

import hhda.aggregation.CheckResult;
import hhda.aggregation.EnergyBalance;
import hhda.aggregation.FindingType;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.market.GspGroup;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.report.export.TextFormat;
import hhda.report.table.CheckListings;
import hhda.report.table.ExportableRows;
import hhda.standing.StandingRow;
import hhda.workspace.CheckService;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The checks before sending, and what can be done about their findings. */
@SuppressWarnings("NullAway.Init")
final class CheckCommands {
    private CheckCommands() {}

    @Command(
            name = "check",
            description = "Lists what the checks would find in a run, or in all that are due. It changes nothing.")
    static final class Check extends Subcommand {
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

        @Option(
                names = "--due",
                description = "Checks every run that is due or overdue, in place of --date and --code.")
        boolean due;

        @Option(
                names = "--ahead",
                paramLabel = "DAYS",
                description = "With --due, also those due within this many days.")
        @Nullable
        Integer ahead;

        @Option(
                names = "--format",
                paramLabel = "table|csv|json",
                description = "How to print the rows. The default is table.")
        TextFormat format = TextFormat.TABLE;

        @Override
        int run(Workspace workspace) throws IOException {
            List<CheckResult> results = results(workspace);
            List<CheckListings.Row> rows = results.stream()
                    .flatMap(result -> CheckListings.rows(result.scope(), result.open()).stream())
                    .sorted(Comparator.comparing(CheckListings.Row::finding, RunFinding.LARGEST_FIRST))
                    .toList();
            format.write(ExportableRows.of(CheckListings.FINDINGS, rows), cli().out);
            long stops = rows.stream().filter(row -> row.finding().isOpenStop()).count();
            long accepted = results.stream()
                            .mapToLong(result -> result.findings().size())
                            .sum()
                    - rows.size();
            say("Checked " + Words.count(results.size(), "run") + ": " + Words.count(stops, "stop") + " and "
                    + Words.count(rows.size() - stops, "note") + "."
                    + (accepted == 0
                            ? ""
                            : " " + Words.count(accepted, "accepted finding is", "accepted findings are")
                                    + " not listed."));
            return stops == 0 ? Cli.DONE : Cli.NEEDS_ANALYST;
        }

        private List<CheckResult> results(Workspace workspace) {
            if (due && date == null && code == null && gspGroups.isEmpty()) {
                int days = Objects.requireNonNullElse(ahead, 0);
                if (days < 0 || days > 999) {
                    throw new Refusal("--ahead must be a number of days from 0 to 999.");
                }
                return workspace.checks().checkDue(workspace.host().today().plusDays(days), Progress.NONE);
            }
            if (due || ahead != null || date == null || code == null) {
                throw new Refusal("Give both --date and --code, or else --due with or without --ahead.");
            }
            return List.of(
                    workspace.checks().check(new RunScope(new SettlementDay(date), code, gspGroups), Progress.NONE));
        }
    }

    @Command(
            name = "accept-findings",
            description = "Accepts what one check finds in a run, so that it stays quiet until its figures change.")
    static final class AcceptFindings extends Subcommand.Explained {
        @Parameters(paramLabel = "CHECK", description = "The check, as 'check' lists it.")
        String check;

        @Option(names = "--date", required = true, paramLabel = "DATE", description = "The Settlement Day.")
        LocalDate date;

        @Option(
                names = "--code",
                required = true,
                paramLabel = "CODE",
                description = "One of ${COMPLETION-CANDIDATES}.")
        SettlementCode code;

        @Option(names = "--mpan", paramLabel = "MPAN", description = "Only the finding about this Metering System.")
        @Nullable
        Mpan mpan;

        @Option(names = "--undo", description = "Opens accepted findings again.")
        boolean undo;

        @Override
        int run(Workspace workspace) {
            FindingType type = FindingType.parse(check);
            List<RunFinding> findings =
                    workspace.checks().check(RunScope.whole(date, code), Progress.NONE).findings().stream()
                            .filter(finding -> finding.type() == type
                                    && (mpan == null
                                            || mpan.equals(finding.cause().mpan())))
                            .toList();
            int changed = undo
                    ? workspace.checks().reopen(date, findings, reason)
                    : workspace.checks().accept(date, findings, reason);
            if (changed == 0) {
                throw new Refusal("That run has no such finding that is " + (undo ? "accepted." : "open."));
            }
            return say(Words.count(changed, "finding") + (undo ? " reopened." : " accepted."));
        }
    }

    @Command(name = "run-findings", description = "Lists what the checks found in a run, and who accepted it.")
    static final class RunFindings extends Subcommand.Lister {
        @Parameters(paramLabel = "RUN", description = "The run's number.")
        long run;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    CheckListings.KEPT_FINDINGS,
                    CheckListings.rows(
                            workspace.runs().get(run).scope(),
                            workspace.checks().findings(run)));
        }
    }

    @Command(name = "balance", description = "Lists where the energy that a run received went.")
    static final class Balance extends Subcommand.Lister {
        @Parameters(paramLabel = "RUN", description = "The run's number.")
        long run;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            EnergyBalance balance = workspace
                    .checks()
                    .balance(run)
                    .orElseThrow(() -> new Refusal(
                            "Run " + run + " has no balance: it never finished, or the first release made it."));
            return ExportableRows.of(CheckListings.BALANCE, balance.lines());
        }
    }

    @Command(name = "default-eac", description = "Confirms a measurement class's default EAC, or replaces it.")
    static final class SetDefaultEac extends Subcommand.Explained {
        @Parameters(paramLabel = "CLASS", description = "The measurement class, such as C.")
        String measurementClass;

        @Option(
                names = "--mwh",
                paramLabel = "N",
                description = "The new figure, in MWh a year. Without it, the one held is confirmed.")
        @Nullable
        String mwh;

        @Option(names = "--again", paramLabel = "N", description = "The new figure a second time, as a check.")
        String again = "";

        @Override
        int run(Workspace workspace) {
            CheckService checks = workspace.checks();
            StandingRow held = checks.defaultEac(
                    measurementClass.toUpperCase(Locale.ROOT), workspace.host().today());
            return say(
                    mwh == null
                            ? checks.confirmDefaultEac(held, reason)
                            : checks.replaceDefaultEac(held, mwh, again, reason));
        }
    }
}

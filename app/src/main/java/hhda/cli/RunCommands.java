package hhda.cli;

import hhda.aggregation.Run;
import hhda.aggregation.RunOrder;
import hhda.aggregation.RunWarning;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.report.Listings;
import hhda.report.Sheet;
import hhda.store.Listing;
import hhda.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Aggregation runs. */
@SuppressWarnings("NullAway.Init")
final class RunCommands {
    private static final int WARNINGS_SHOWN = 50;

    private RunCommands() {}

    @Command(name = "aggregate", description = "Does a run and writes its flows to the outbox.")
    static final class Aggregate extends Subcommand {
        @Option(names = "--date", required = true, paramLabel = "DATE", description = "The Settlement Day.")
        LocalDate date;

        @Option(
                names = "--code",
                required = true,
                paramLabel = "CODE",
                description = "One of ${COMPLETION-CANDIDATES}.")
        SettlementCode code;

        @Option(
                names = "--gsp",
                split = ",",
                paramLabel = "ID",
                description = "A GSP Group to cover, such as _C. The default is all.")
        List<String> gspGroups = new ArrayList<>();

        @Override
        int run(Workspace workspace) {
            Run run = workspace.runs().run(new RunOrder(new SettlementDay(date), code, gspGroups), Progress.NONE);
            Listing<RunWarning> warnings = workspace.runs().warnings(run.number());
            warnings.page(null, 0, WARNINGS_SHOWN)
                    .forEach(warning -> say(
                            "Warning: " + (warning.mpan() == null ? "" : warning.mpan() + ": ") + warning.message()));
            if (warnings.count() > WARNINGS_SHOWN) {
                say("The Runs screen has all " + Words.count(warnings.count(), "warning") + ".");
            }
            workspace
                    .runs()
                    .files(run.number())
                    .forEach(file -> say("Wrote " + workspace.folder().outbox().resolve(file.name())));
            return say("Run " + run.number() + ", " + run.order() + ". " + run.account());
        }
    }

    @Command(name = "runs", description = "Lists runs.")
    static final class ListRuns extends Subcommand.Lister {
        @Override
        Sheet<?> sheet(Workspace workspace) {
            return Sheet.of(Listings.RUNS, workspace.runs().list());
        }
    }

    @Command(name = "exceptions", description = "Lists a run's exceptions.")
    static final class Exceptions extends Subcommand.Lister {
        @Parameters(paramLabel = "RUN", description = "The run's number.")
        long run;

        @Override
        Sheet<?> sheet(Workspace workspace) {
            return Sheet.of(Listings.EXCEPTIONS, workspace.runs().exceptions(run));
        }
    }
}

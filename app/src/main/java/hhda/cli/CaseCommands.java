package hhda.cli;

import hhda.aggregation.cases.CaseAction;
import hhda.aggregation.cases.CaseKey;
import hhda.aggregation.cases.LikelyCause;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.table.CaseListings;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Listing exceptions as cases, working them, and chasing. */
@SuppressWarnings("NullAway.Init")
@Command(
        name = "case",
        description = "Explains, takes, notes, sets waiting, closes or reopens cases.",
        subcommands = {
            CaseCommands.Explain.class,
            CaseCommands.Take.class,
            CaseCommands.GiveUp.class,
            CaseCommands.Note.class,
            CaseCommands.Wait.class,
            CaseCommands.Close.class,
            CaseCommands.Reopen.class
        })
final class CaseCommands {
    private CaseCommands() {}

    @Command(name = "cases", description = "Lists exceptions as cases, the most energy first and the closed ones last.")
    static final class ListCases extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    CaseListings.cases(workspace.host().today()),
                    workspace.cases().all(Progress.NONE));
        }
    }

    @Command(name = "causes", description = "Lists the likely causes of a case.")
    static final class Explain extends Subcommand.Lister {
        @Parameters(paramLabel = "ID", description = "An id that 'cases' lists.")
        long id;

        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    List.of(ReportColumn.of("cause", "Likely cause", LikelyCause::sentence)),
                    workspace
                            .cases()
                            .detail(CaseKey.of(id), Progress.NONE)
                            .orElseThrow(() -> new Refusal("There is no case " + id + "."))
                            .causes());
        }
    }

    /** A command that does one thing to some cases. */
    abstract static class OnCases extends Subcommand {
        @Parameters(arity = "1..*", paramLabel = "ID", description = "Ids that 'cases' lists.")
        List<Long> ids;

        abstract CaseAction action();

        @Override
        final int run(Workspace workspace) {
            List<CaseKey> keys = ids.stream().distinct().map(CaseKey::of).toList();
            workspace.cases().apply(action(), keys, Progress.NONE);
            return say("Recorded for " + Words.count(keys.size(), "case") + ".");
        }
    }

    abstract static class WithReason extends OnCases {
        @Option(
                names = "--reason",
                required = true,
                paramLabel = "TEXT",
                description = "What you did and why, for the ledger.")
        String reason;
    }

    @Command(name = "take", description = "Makes you the owner.")
    static final class Take extends OnCases {
        @Override
        CaseAction action() {
            return new CaseAction.Take();
        }
    }

    @Command(name = "give-up", description = "Leaves them with no owner.")
    static final class GiveUp extends OnCases {
        @Override
        CaseAction action() {
            return new CaseAction.GiveUp();
        }
    }

    @Command(name = "note", description = "Adds the reason as a note.")
    static final class Note extends WithReason {
        @Override
        CaseAction action() {
            return new CaseAction.AddNote(reason);
        }
    }

    @Command(name = "wait", description = "Sets them waiting on a party until a date.")
    static final class Wait extends WithReason {
        @Option(
                names = "--on",
                required = true,
                paramLabel = "PARTY",
                description = "collector or supplier, for each case's own, or a party such as P:LOND.")
        String party;

        @Option(names = "--until", required = true, paramLabel = "DATE", description = "The last day of the wait.")
        LocalDate until;

        @Override
        CaseAction action() {
            return CaseAction.WaitOn.of(party, until, reason);
        }
    }

    @Command(name = "close", description = "Closes their present days, which nothing can cure.")
    static final class Close extends WithReason {
        @Override
        CaseAction action() {
            return new CaseAction.Close(reason);
        }
    }

    @Command(name = "reopen", description = "Undoes a closing or a wait.")
    static final class Reopen extends WithReason {
        @Override
        CaseAction action() {
            return new CaseAction.Reopen(reason);
        }
    }

    @Command(name = "chase", description = "Writes parties' chase lists into the workspace, and records them as sent.")
    static final class Chase extends Subcommand {
        @Parameters(paramLabel = "PARTY", description = "Collectors and Suppliers, such as C:COLA and X:SUPA.")
        List<Participant> parties = List.of();

        @Option(names = "--all", description = "Everyone who has an open case.")
        boolean all;

        @Override
        int run(Workspace workspace) {
            if (all == !parties.isEmpty()) {
                throw new Refusal("Name the parties, or give --all.");
            }
            List<Participant> chosen = all
                    ? workspace.cases().partiesToChase(Progress.NONE).stream()
                            .map(each -> each.list().party())
                            .toList()
                    : parties;
            workspace.cases().chase(chosen, Progress.NONE).forEach(file -> say("Wrote " + file));
            return say(
                    chosen.isEmpty()
                            ? "Nobody has an open case."
                            : "They are recorded as sent. Pass them on yourself.");
        }
    }
}

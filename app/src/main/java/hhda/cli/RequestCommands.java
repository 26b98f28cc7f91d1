package hhda.cli;

import hhda.market.Words;
import hhda.report.table.ExportableRows;
import hhda.report.table.RequestListings;
import hhda.request.AppointmentOffers;
import hhda.request.DecidedRequest;
import hhda.request.IncompleteHistoryAnswer;
import hhda.request.RequestDecision;
import hhda.request.RequestFilter;
import hhda.workspace.RequestEndingEffect;
import hhda.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Requests, and the files that we have sent. */
@Command(
        name = "request",
        description = "Answers offers of appointment, and ends or retries other requests.",
        subcommands = {
            RequestCommands.Accept.class,
            RequestCommands.Reject.class,
            RequestCommands.End.class,
            RequestCommands.Reinstate.class,
            RequestCommands.Retry.class,
            RequestCommands.SendHistory.class
        })
@SuppressWarnings("NullAway.Init")
final class RequestCommands {
    @Command(name = "requests", description = "Lists what Suppliers and the SVAA have asked of us.")
    static final class ListRequests extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    RequestListings.REQUESTS, workspace.requests().list(RequestFilter.ALL));
        }
    }

    @Command(
            name = "disagreements",
            description = "Lists where appointments agreed with Suppliers differ from those registered.")
    static final class Disagreements extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(
                    RequestListings.DISAGREEMENTS, workspace.requests().disagreements(Optional.empty()));
        }
    }

    abstract static class OnRequests extends Subcommand.Explained {
        @Parameters(arity = "1..*", paramLabel = "ID", description = "Ids that 'requests' lists.")
        List<Long> ids;

        int report(int done, String verb) {
            long others = ids.stream().distinct().count() - done;
            return say(Words.count(done, "appointment") + " " + verb + "."
                    + (others == 0 ? "" : " " + others + " not pending, and left as before."));
        }
    }

    @Command(name = "accept", description = "Accepts pending appointments, and writes their D0011.")
    static final class Accept extends OnRequests {
        @Override
        int run(Workspace workspace) {
            return report(workspace.requests().accept(ids, reason), "accepted");
        }
    }

    @Command(name = "reject", description = "Rejects pending appointments, and writes their D0261.")
    static final class Reject extends OnRequests {
        @Option(
                names = "--code",
                paramLabel = "CODE",
                description = "The rejection code. The default is Z, which tells the Supplier to ask us.")
        String code = AppointmentOffers.ASK_THE_AGENT;

        @Override
        int run(Workspace workspace) {
            return report(workspace.requests().reject(ids, code, reason), "rejected");
        }
    }

    abstract static class OnRequest extends Subcommand.Explained {
        @Parameters(paramLabel = "ID", description = "An id that 'requests' lists.")
        long id;
    }

    @Command(name = "end", description = "Ends an accepted allocation or reporting request, from a day on.")
    static final class End extends OnRequest {
        @Option(
                names = "--from",
                required = true,
                paramLabel = "DATE",
                description = "The first day on which it no longer applies.")
        LocalDate from;

        @Override
        int run(Workspace workspace) {
            RequestEndingEffect effect = workspace.requests().effectOfEnding(id, from);
            workspace.requests().end(id, from, reason);
            return say("Request " + id + " is ended. " + String.join(" ", effect.sentences()));
        }
    }

    @Command(name = "reinstate", description = "Undoes the ending of a request.")
    static final class Reinstate extends OnRequest {
        @Override
        int run(Workspace workspace) {
            RequestEndingEffect effect = workspace.requests().effectOfReinstating(id);
            workspace.requests().reinstate(id, reason);
            return say("Request " + id + " is reinstated. " + String.join(" ", effect.sentences()));
        }
    }

    @Command(name = "retry", description = "Decides and answers a request that an error in this program had failed.")
    static final class Retry extends OnRequest {
        @Override
        int run(Workspace workspace) {
            DecidedRequest decided = workspace.requests().retry(id, reason);
            say("Request " + id + " is " + Words.key(decided.decision().state()) + ". "
                    + decided.decision().note());
            List<IncompleteHistoryAnswer> gaps = workspace.requests().historyGaps(id);
            gaps.forEach(gap -> say(gap.sentence()));
            return decided.is(RequestDecision.State.FAILED) || !gaps.isEmpty() ? Cli.NEEDS_ANALYST : Cli.DONE;
        }
    }

    @Command(
            name = "send-history",
            description = "Writes a new D0393 for an accepted D0391, from the data that is held now.")
    static final class SendHistory extends OnRequest {
        @Override
        int run(Workspace workspace) {
            workspace.requests().sendHistoryAgain(id, reason);
            return say("The D0393 is in the outbox.");
        }
    }

    @Command(name = "sent", description = "Lists the files that we have written.")
    static final class ListSent extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(RequestListings.SENT, workspace.files().sent(""));
        }
    }

    @Command(name = "write-again", description = "Puts a sent file in the outbox again, byte for byte.")
    static final class WriteAgain extends Subcommand.Explained {
        @Parameters(paramLabel = "ID", description = "An id that 'sent' lists.")
        long id;

        @Override
        int run(Workspace workspace) {
            return sayWritten(
                    workspace, List.of(workspace.files().writeAgain(id, reason).name()));
        }
    }
}

package hhda.cli;

import hhda.market.Words;
import hhda.report.RequestListings;
import hhda.report.Sheet;
import hhda.request.Appointments;
import hhda.request.RequestStore;
import hhda.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Requests, and the files that we have sent. */
@Command(
        name = "request",
        description = "Answers Suppliers' offers of appointment.",
        subcommands = {RequestCommands.Accept.class, RequestCommands.Reject.class})
@SuppressWarnings("NullAway.Init")
final class RequestCommands {
    @Command(name = "requests", description = "Lists what Suppliers and the SVAA have asked of us.")
    static final class ListRequests extends Subcommand.Lister {
        @Override
        Sheet<?> sheet(Workspace workspace) {
            return Sheet.of(RequestListings.REQUESTS, workspace.requests().list(RequestStore.Filter.ALL));
        }
    }

    @Command(
            name = "disagreements",
            description = "Lists where appointments agreed with Suppliers differ from those registered.")
    static final class Disagreements extends Subcommand.Lister {
        @Override
        Sheet<?> sheet(Workspace workspace) {
            return Sheet.of(RequestListings.DISAGREEMENTS, workspace.requests().disagreements(Optional.empty()));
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
        String code = Appointments.ASK_THE_AGENT;

        @Override
        int run(Workspace workspace) {
            return report(workspace.requests().reject(ids, code, reason), "rejected");
        }
    }

    @Command(name = "sent", description = "Lists the files that we have written.")
    static final class ListSent extends Subcommand.Lister {
        @Override
        Sheet<?> sheet(Workspace workspace) {
            return Sheet.of(RequestListings.SENT, workspace.files().sent(""));
        }
    }

    @Command(name = "write-again", description = "Puts a sent file in the outbox again, byte for byte.")
    static final class WriteAgain extends Subcommand.Explained {
        @Parameters(paramLabel = "ID", description = "An id that 'sent' lists.")
        long id;

        @Override
        int run(Workspace workspace) {
            return say("Wrote "
                    + workspace
                            .folder()
                            .outbox()
                            .resolve(workspace.files().writeAgain(id, reason).name()));
        }
    }
}

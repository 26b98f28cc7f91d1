package hhda.cli;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.workspace.Workspace;
import hhda.workspace.handover.HandoverRecipient;
import hhda.workspace.handover.HandoverResult;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Handing data over to a Supplier or the Panel. */
@SuppressWarnings("NullAway.Init")
@Command(name = "handover", description = "Writes one Supplier's data, or everything for the Panel, to a zip.")
final class HandoverCommand extends Subcommand {
    @Option(names = "--supplier", paramLabel = "ID", description = "The Supplier whose data it holds.")
    @Nullable
    String supplier;

    @Option(names = "--all", description = "Holds everything, for the Panel.")
    boolean all;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.zip",
            description = "Where to write it, outside the workspace.")
    Path out;

    @Override
    int run(Workspace workspace) {
        if (all == (supplier != null)) {
            throw new Refusal("Give either --supplier ID, or --all for the Panel.");
        }
        HandoverRecipient recipient = supplier == null ? HandoverRecipient.PANEL : HandoverRecipient.supplier(supplier);
        HandoverResult result = workspace.handovers().make(recipient, out, printingEachStep());
        say(result.summary());
        say("SHA-256 " + result.sha256());
        return result.contents().isComplete() ? Cli.DONE : Cli.NEEDS_ANALYST;
    }

    private Progress printingEachStep() {
        Set<String> printed = new HashSet<>();
        return (step, fraction) -> {
            if (printed.add(step)) {
                cli().err.println(step);
                cli().err.flush();
            }
        };
    }
}

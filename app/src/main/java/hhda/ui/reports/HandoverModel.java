package hhda.ui.reports;

import hhda.market.Words;
import hhda.ui.kit.ModelContext;
import hhda.workspace.handover.HandoverRecipient;
import hhda.workspace.handover.HandoverResult;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes a hand-over for a Supplier or the Panel. */
final class HandoverModel {
    private final ModelContext context;

    HandoverModel(ModelContext context) {
        this.context = context;
    }

    /** The Panel comes last, so that everything is never handed over by default. */
    void findRecipients(Consumer<List<HandoverRecipient>> then) {
        context.worker()
                .read(
                        () -> Stream.concat(
                                        context.workspace().handovers().suppliers().stream()
                                                .map(id -> HandoverRecipient.supplier(id.text())),
                                        Stream.of(HandoverRecipient.PANEL))
                                .toList(),
                        then);
    }

    static String title(HandoverRecipient recipient) {
        return Words.capitalise(recipient.title());
    }

    static String describe(HandoverRecipient recipient) {
        return recipient instanceof HandoverRecipient.Panel
                ? "It holds everything: every Supplier's data, every file received and sent, and the ledger. Give it to no Supplier."
                : "It holds this Supplier's Metering Systems, their data, its requests and what it was sent, for the days of its own registrations. It holds nothing of another Supplier, or of what the SVAA asked.";
    }

    String suggestedName(HandoverRecipient recipient) {
        return context.participant() + " hand-over for " + recipient.title() + " "
                + context.state().today();
    }

    /** It can be cancelled from the status bar. */
    void make(HandoverRecipient recipient, Path file, Consumer<HandoverResult> then) {
        context.worker()
                .change(
                        "Making the hand-over",
                        progress -> context.workspace().handovers().make(recipient, file, progress),
                        result -> {
                            context.sync();
                            then.accept(result);
                        });
    }
}

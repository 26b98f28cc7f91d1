package hhda.request;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.Participant;
import hhda.market.Refusal;

/** The next file and instruction numbers expected of one sender, for one kind of request. */
public record RequestSequence(RequestKind kind, Participant sender, long file, long instruction) {
    /** Refuses numbers that a sender cannot go on from. */
    public void requireValid() {
        if (!kind.isNumbered() || !kind.senders().contains(sender.role())) {
            throw new Refusal(sender + " does not send numbered " + kind.flow() + " files.");
        }
        if (file < 1 || instruction < 1) {
            throw new Refusal("Numbers start from 1.");
        }
    }

    /** The ledger's record that an analyst set these as the next numbers. */
    public LedgerChange started(String reason) {
        return LedgerChange.of(
                        LedgerAction.SOURCE_STARTED,
                        kind.flow() + " from " + sender + " goes on from file " + file + " and instruction "
                                + instruction + ".")
                .from(sender)
                .because(Refusal.requireReason(reason));
    }
}

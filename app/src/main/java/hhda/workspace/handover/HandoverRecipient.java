package hhda.workspace.handover;

import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import java.util.Locale;

/** Who a hand-over is for, which decides what it may hold. */
public sealed interface HandoverRecipient {
    HandoverRecipient PANEL = new Panel();

    /** As it reads inside a sentence. */
    String title();

    /** Whether it may know of a Supplier. */
    boolean maySee(ParticipantId supplier);

    /** The Supplier with an id as it was typed. */
    static HandoverRecipient supplier(String id) {
        return new Supplier(new Participant(MarketRole.SUPPLIER, id.strip().toUpperCase(Locale.ROOT)));
    }

    record Supplier(Participant participant) implements HandoverRecipient {
        @Override
        public String title() {
            return "Supplier " + participant.id();
        }

        @Override
        public boolean maySee(ParticipantId supplier) {
            return participant.id().equals(supplier);
        }
    }

    record Panel() implements HandoverRecipient {
        @Override
        public String title() {
            return "the Panel";
        }

        @Override
        public boolean maySee(ParticipantId supplier) {
            return true;
        }
    }
}

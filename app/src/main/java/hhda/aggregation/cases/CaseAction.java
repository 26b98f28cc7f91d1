package hhda.aggregation.cases;

import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;

/** Something that an analyst does to one case or to many. */
public sealed interface CaseAction {
    record Take() implements CaseAction {}

    record GiveUp() implements CaseAction {}

    record AddNote(String text) implements CaseAction {}

    /** Waits on each case's own collector or Supplier, unless another party is named. */
    record WaitOn(MarketRole role, Optional<ParticipantId> named, LocalDate until, String reason)
            implements CaseAction {
        /** The party is typed as collector, supplier, or a role and an id such as P:LOND. */
        public static WaitOn of(String party, LocalDate until, String reason) {
            return switch (party.strip().toLowerCase(Locale.ROOT)) {
                case "collector" -> new WaitOn(MarketRole.HHDC, Optional.empty(), until, reason);
                case "supplier" -> new WaitOn(MarketRole.SUPPLIER, Optional.empty(), until, reason);
                default -> {
                    Participant other = Participant.parse(party);
                    yield new WaitOn(other.role(), Optional.of(other.id()), until, reason);
                }
            };
        }
    }

    /** Closes the days that the case has now. Another day opens it again. */
    record Close(String reason) implements CaseAction {}

    /** Undoes a closing or a wait. */
    record Reopen(String reason) implements CaseAction {}
}

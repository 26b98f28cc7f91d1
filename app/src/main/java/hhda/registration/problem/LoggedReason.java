package hhda.registration.problem;

import hhda.registration.instruction.FailureCode;
import hhda.registration.rules.FailureReason;
import org.jspecify.annotations.Nullable;

/** HH 2.4.4, NHH 3.4.4: a reason in the problem log, with the analyst's view of who can resolve it. */
public record LoggedReason(
        long id,
        long instruction,
        @Nullable String mpan,
        FailureReason reason,
        FailureCode code,
        Resolution resolution) {
    public enum Resolution {
        /** We cannot resolve it, so it goes in the D0023. Every reason starts so. */
        THEIRS("is for the agent to resolve"),
        OURS("is ours to resolve"),
        RESOLVED("was ours and is resolved");

        private final String phrase;

        Resolution(String phrase) {
            this.phrase = phrase;
        }

        public String phrase() {
            return phrase;
        }
    }
}

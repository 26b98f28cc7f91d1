package hhda.registration.problem;

import hhda.market.Words;
import hhda.registration.instruction.Instruction;

/**
 * An applied refresh that ended so much of its distributor's portfolio that it may have been cut short.
 *
 * @param appointments those that were still running, with any others that it ended
 */
public record ShortRefresh(Instruction refresh, long ended, long appointments) {
    public String sentence() {
        return "The refresh from " + refresh.source().id() + ", instruction " + refresh.number() + ", ended "
                + Words.number(ended) + " of our " + Words.number(appointments) + " appointments in "
                + refresh.subject() + ". Check with the agent that it was complete.";
    }
}

package hhda.exchange.sources;

import hhda.market.Participant;

/** A sender of instruction files: whether its files are processed, and the numbers that it starts from. */
public record Source(Participant participant, boolean enabled, long firstFile, long firstInstruction) {
    public Source enabled(boolean state) {
        return new Source(participant, state, firstFile, firstInstruction);
    }
}

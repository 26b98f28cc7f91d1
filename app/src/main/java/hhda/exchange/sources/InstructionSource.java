package hhda.exchange.sources;

import hhda.market.Participant;

/** A sender of instruction files: whether its files are processed, and the numbers that it starts from. */
public record InstructionSource(Participant participant, boolean enabled, long firstFile, long firstInstruction) {
    public InstructionSource enabled(boolean state) {
        return new InstructionSource(participant, state, firstFile, firstInstruction);
    }
}

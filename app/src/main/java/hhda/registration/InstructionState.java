package hhda.registration;

/** The five states of an instruction. A refresh that cannot be applied is discarded, and any other has failed. */
public enum InstructionState {
    UNPROCESSED,
    APPLIED,
    FAILED,
    SUPERSEDED,
    DISCARDED;

    public boolean isProblem() {
        return this == FAILED || this == DISCARDED;
    }
}

package hhda.registration.instruction;

/** HH 2.4.3, NHH 3.4.3: the states of an instruction. A refresh that cannot be applied is discarded, and any other has failed. */
public enum InstructionState {
    UNPROCESSED,
    APPLIED,
    FAILED,
    SUPERSEDED,
    DISCARDED,
    /** A non half hourly refresh that failed for some Metering Systems, until an analyst accepts or discards it. */
    AWAITING;

    public boolean isProblem() {
        return this == FAILED || this == DISCARDED;
    }
}

package hhda.flow;

/** The two wrappings of a flow. */
public enum Envelope {
    /** ZHV, and every record ends with a pipe. */
    USER,
    /** ZHD, and no closing pipes. */
    POOL
}

package hhda.exchange;

/** The order in which files taken in together are processed, so that each finds what it depends on. */
public enum ProcessingStage {
    MDD,
    STANDING,
    INSTRUCTIONS,
    OTHER,
    REQUESTS
}

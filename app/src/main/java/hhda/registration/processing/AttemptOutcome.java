package hhda.registration.processing;

/** What came of taking up an instruction. */
enum AttemptOutcome {
    APPLIED,
    /** It failed, was discarded, awaits a decision, or may no longer be reprocessed. */
    NOT_APPLIED,
    /** It was left alone, because it waits behind a refresh or its mark has gone. */
    SKIPPED
}

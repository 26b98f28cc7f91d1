package hhda.training.service;

/** The two ways in which a service may tell an aggregator that its open appointment now has an end. */
public enum ClosingForm {
    /** Like any other change. */
    FULL,
    /** The appointment alone, with any other changes in a second instruction. */
    SHORT
}

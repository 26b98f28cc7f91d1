package hhda.training;

import java.util.List;

/** What is special about a site. Most have nothing. */
enum DemoSiteTrait {
    NONE,
    // Seen by a run.
    NOT_EXPECTED,
    WRONG_COLLECTOR,
    MISSING,
    PARTIAL,
    DE_ENERGISED,
    DE_ENERGISED_BUT_DRAWING,
    WRONG_SUPPLIER,
    WRONG_DIRECTION,
    REVISED,
    NO_LOSS_FACTORS,
    CLASS_WITHDRAWN,
    // Seen as a file loads.
    TOO_MANY_VALUES,
    NEGATIVE,
    // Told by a later instruction, which applies.
    CHANGES_SUPPLIER,
    CHANGES_COLLECTOR,
    CHANGES_CLASS,
    CORRECTED,
    LEAVES,
    LONG_HISTORY,
    ONE_DAY,
    // Told by a later instruction, which fails.
    UNKNOWN_SUPPLIER,
    UNKNOWN_CLASS,
    NO_COLLECTOR,
    APPOINTMENT_LEFT_OUT,
    BAD_STATUS;

    /** A prime, so that each quirk falls to every distributor in turn. */
    private static final int EVERY = 397;

    private static final List<DemoSiteTrait> ALL = List.of(values());

    static DemoSiteTrait of(int index) {
        return index % EVERY < ALL.size() ? ALL.get(index % EVERY) : NONE;
    }
}

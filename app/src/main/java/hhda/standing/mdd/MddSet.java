package hhda.standing.mdd;

import hhda.standing.StandingRow;
import java.util.List;

/**
 * What an aggregator uses from one D0269, D0270 or D0299.
 *
 * @param follows the version that an incremental set builds on, else 0
 * @param followsLine where the file says so
 */
record MddSet(long version, long follows, long followsLine, List<Stated> rows) {
    /** A row, where the file gives it, and whether the file takes it away. */
    record Stated(StandingRow row, long line, boolean removed) {}
}

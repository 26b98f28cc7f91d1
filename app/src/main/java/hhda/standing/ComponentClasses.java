package hhda.standing;

import java.util.function.ToIntFunction;

/**
 * The consumption component classes that one Metering System's energy and losses go to.
 *
 * @param byLossClass whether its measurement class is also reported by loss factor class
 */
public record ComponentClasses(int actual, int actualLoss, int estimated, int estimatedLoss, boolean byLossClass) {
    /** From a row of the consumption component classes. Losses go to its site-specific or its general class. */
    static ComponentClasses of(StandingRow row, boolean siteSpecific, boolean byLossClass) {
        ToIntFunction<StandingColumn> number = column -> Integer.parseInt(row.get(column));
        return new ComponentClasses(
                number.applyAsInt(StandingColumn.ACTUAL),
                number.applyAsInt(siteSpecific ? StandingColumn.ACTUAL_SPECIFIC : StandingColumn.ACTUAL_GENERAL),
                number.applyAsInt(StandingColumn.ESTIMATED),
                number.applyAsInt(siteSpecific ? StandingColumn.ESTIMATED_SPECIFIC : StandingColumn.ESTIMATED_GENERAL),
                byLossClass);
    }

    public int of(boolean isEstimated, boolean isLoss) {
        if (isEstimated) {
            return isLoss ? estimatedLoss : estimated;
        }
        return isLoss ? actualLoss : actual;
    }
}

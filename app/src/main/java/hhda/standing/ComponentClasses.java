package hhda.standing;

/**
 * The consumption component classes that one Metering System's energy and losses go to.
 *
 * @param byLossClass whether its measurement class is also reported by loss factor class
 */
public record ComponentClasses(int actual, int actualLoss, int estimated, int estimatedLoss, boolean byLossClass) {
    public int of(boolean isEstimated, boolean isLoss) {
        if (isEstimated) {
            return isLoss ? estimatedLoss : estimated;
        }
        return isLoss ? actualLoss : actual;
    }
}

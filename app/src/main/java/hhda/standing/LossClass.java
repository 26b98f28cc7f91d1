package hhda.standing;

import hhda.market.Direction;
import hhda.market.LossClassId;

/** A loss factor class as MDD has it on one day. */
public record LossClass(LossClassId id, Direction direction, boolean siteSpecific) {
    static LossClass of(LossClassId id, String indicator) {
        return new LossClass(
                id, "AB".contains(indicator) ? Direction.IMPORT : Direction.EXPORT, "BD".contains(indicator));
    }
}

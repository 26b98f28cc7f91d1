package hhda.standing.losses;

import hhda.market.DateRange;

/** A stretch of days for which we hold no loss factors from a distributor. */
public record LossFactorGap(String distributor, DateRange days) {}

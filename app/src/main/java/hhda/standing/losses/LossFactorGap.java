package hhda.standing.losses;

import hhda.market.DateRange;
import hhda.market.ParticipantId;

/** A stretch of days for which we hold no loss factors from a distributor. */
public record LossFactorGap(ParticipantId distributor, DateRange days) {}

package hhda.standing.keying;

import hhda.standing.StandingRow;
import java.time.Instant;

/** A row of standing data, with where it came from and when. */
public record StandingRowWithOrigin(StandingRow row, RowOrigin origin, Instant added) {}

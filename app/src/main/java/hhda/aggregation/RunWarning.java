package hhda.aggregation;

import hhda.market.Mpan;
import org.jspecify.annotations.Nullable;

/** Something that a run assumed or left out, of one Metering System or of the run as a whole. */
public record RunWarning(@Nullable Mpan mpan, String message) {}

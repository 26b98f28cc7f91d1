/** Loads, stores and reads half-hourly values and disconnection volumes. Start from {@link hhda.consumption.ConsumptionLoader}. */
@NullMarked
package hhda.consumption;

import org.jspecify.annotations.NullMarked;

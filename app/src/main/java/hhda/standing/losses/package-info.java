/** Loads and finds line loss factors. Start from {@link hhda.standing.losses.LossFactorLoader}. */
@NullMarked
package hhda.standing.losses;

import org.jspecify.annotations.NullMarked;

/** The market's vocabulary, as values that validate themselves. Start from {@link hhda.market.Mpan}. */
@NullMarked
package hhda.market;

import org.jspecify.annotations.NullMarked;

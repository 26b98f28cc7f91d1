/** The market's vocabulary, as values that cannot be invalid. */
@NullMarked
package hhda.market;

import org.jspecify.annotations.NullMarked;

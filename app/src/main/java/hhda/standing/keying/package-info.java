/** Browsing standing data, and keying it by hand. Start from {@link hhda.standing.keying.ManualKeying}. */
@NullMarked
package hhda.standing.keying;

import org.jspecify.annotations.NullMarked;

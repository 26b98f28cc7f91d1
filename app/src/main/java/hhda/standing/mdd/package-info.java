/** Loads Market Domain Data, from its flows or from Elexon's CSV export. Start from {@link hhda.standing.mdd.MddUpdate}. */
@NullMarked
package hhda.standing.mdd;

import org.jspecify.annotations.NullMarked;

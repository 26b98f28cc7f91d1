/** The Standing Data screen. Start from {@link hhda.ui.standing.StandingScreen}. */
@NullMarked
package hhda.ui.standing;

import org.jspecify.annotations.NullMarked;

/** Standing data and settings, as they were known at any ledger entry. Start from {@link hhda.standing.StandingData}. */
@NullMarked
package hhda.standing;

import org.jspecify.annotations.NullMarked;

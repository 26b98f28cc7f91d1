/** Searches for Metering Systems and their audit trails, free of SQL. Start from {@link hhda.registration.portfolio.SystemSearch}. */
@NullMarked
package hhda.registration.portfolio;

import org.jspecify.annotations.NullMarked;

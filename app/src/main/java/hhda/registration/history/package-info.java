/** A Metering System's dated relationships. Start from {@link hhda.registration.history.RelationshipHistory}. */
@NullMarked
package hhda.registration.history;

import org.jspecify.annotations.NullMarked;

/** Writes files to the outbox, whole and once, and keeps the record of them. Start from {@link hhda.exchange.outbound.Outbox}. */
@NullMarked
package hhda.exchange.outbound;

import org.jspecify.annotations.NullMarked;

/** Files in and out: the inbox, the four areas, instruction sources and the outbox. Features supply a handler per flow. */
@NullMarked
package hhda.exchange;

import org.jspecify.annotations.NullMarked;

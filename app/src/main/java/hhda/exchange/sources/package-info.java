/** The senders of instruction files, the rules of their file numbers, and an analyst's interventions. Start from {@link hhda.exchange.sources.FileSequence}. */
@NullMarked
package hhda.exchange.sources;

import org.jspecify.annotations.NullMarked;

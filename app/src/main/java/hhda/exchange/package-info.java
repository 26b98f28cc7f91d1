/** Received files: their areas, their findings and their withdrawal. A feature loads its flow through a handler. Start from {@link hhda.exchange.FlowHandler}. */
@NullMarked
package hhda.exchange;

import org.jspecify.annotations.NullMarked;

/** Takes files in and works through the receipt area. Start from {@link hhda.exchange.inbound.FileIntake}. */
@NullMarked
package hhda.exchange.inbound;

import org.jspecify.annotations.NullMarked;

@NullMarked
package hhda.exchange.inbound;

import org.jspecify.annotations.NullMarked;

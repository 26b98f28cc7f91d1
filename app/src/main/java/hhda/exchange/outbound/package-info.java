@NullMarked
package hhda.exchange.outbound;

import org.jspecify.annotations.NullMarked;

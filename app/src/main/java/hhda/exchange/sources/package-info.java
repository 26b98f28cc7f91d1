@NullMarked
package hhda.exchange.sources;

import org.jspecify.annotations.NullMarked;

/** Data flows on the wire: layouts held as data, and one reader and one writer for all of them. */
@NullMarked
package hhda.flow;

import org.jspecify.annotations.NullMarked;

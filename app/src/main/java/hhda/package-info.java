/** The entry point, which hands over to the command line or the window. */
@NullMarked
package hhda;

import org.jspecify.annotations.NullMarked;

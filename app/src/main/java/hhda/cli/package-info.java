/** The command line. Its names, options, JSON keys and exit statuses are a public interface. */
@NullMarked
package hhda.cli;

import org.jspecify.annotations.NullMarked;

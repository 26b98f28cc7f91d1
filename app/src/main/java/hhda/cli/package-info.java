/** The command line. Start from {@link hhda.cli.Cli}. */
@NullMarked
package hhda.cli;

import org.jspecify.annotations.NullMarked;

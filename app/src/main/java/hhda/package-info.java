/** HHDA Workbench. Start from {@link hhda.Main}, which opens the window or runs a command. */
@NullMarked
package hhda;

import org.jspecify.annotations.NullMarked;

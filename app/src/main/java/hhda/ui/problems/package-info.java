/** The Problems screen: the log of failed and discarded instructions, and any instruction's detail. */
@NullMarked
package hhda.ui.problems;

import org.jspecify.annotations.NullMarked;

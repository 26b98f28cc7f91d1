/** The checks that every run passes before it is sent. None changes a figure. Start from {@link hhda.aggregation.check.RunChecker}. */
@NullMarked
package hhda.aggregation.check;

import org.jspecify.annotations.NullMarked;

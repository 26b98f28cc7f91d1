/** Runs' exceptions as cases for an analyst to work. Start from {@link hhda.aggregation.cases.ExceptionCase}. */
@NullMarked
package hhda.aggregation.cases;

import org.jspecify.annotations.NullMarked;

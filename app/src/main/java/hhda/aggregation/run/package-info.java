/** Does, stores, releases and reproduces runs, and says which are due. Start from {@link hhda.aggregation.run.RunExecutor}. */
@NullMarked
package hhda.aggregation.run;

import org.jspecify.annotations.NullMarked;

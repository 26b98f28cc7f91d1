@NullMarked
package hhda.aggregation.run;

import org.jspecify.annotations.NullMarked;

@NullMarked
package hhda.aggregation.output;

import org.jspecify.annotations.NullMarked;

@NullMarked
package hhda.aggregation.explain;

import org.jspecify.annotations.NullMarked;

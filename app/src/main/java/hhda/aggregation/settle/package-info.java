@NullMarked
package hhda.aggregation.settle;

import org.jspecify.annotations.NullMarked;

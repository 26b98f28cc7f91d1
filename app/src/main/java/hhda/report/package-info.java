/** Tables defined once, as columns and rows, and the writers that turn any of them into any format. */
@NullMarked
package hhda.report;

import org.jspecify.annotations.NullMarked;

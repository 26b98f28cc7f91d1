/** The fictional portfolio: a seeded generator of real flow files, which load by the normal path. */
@NullMarked
package hhda.training;

import org.jspecify.annotations.NullMarked;

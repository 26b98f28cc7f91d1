/** What instructions and runs are checked against: Market Domain Data, loss factors and settings. */
@NullMarked
package hhda.standing;

import org.jspecify.annotations.NullMarked;

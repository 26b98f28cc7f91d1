@NullMarked
package hhda.standing.losses;

import org.jspecify.annotations.NullMarked;

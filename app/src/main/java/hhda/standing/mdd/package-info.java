@NullMarked
package hhda.standing.mdd;

import org.jspecify.annotations.NullMarked;

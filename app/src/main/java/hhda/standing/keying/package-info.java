@NullMarked
package hhda.standing.keying;

import org.jspecify.annotations.NullMarked;

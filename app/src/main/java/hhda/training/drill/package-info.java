/** Drills: a mess prepared from real files in a scratch workspace, a goal read from that workspace, and someone to ring. */
@NullMarked
package hhda.training.drill;

import org.jspecify.annotations.NullMarked;

/** Exercises that a trainee does on the normal screens. Start from {@link hhda.training.drill.Drill}. */
@NullMarked
package hhda.training.drill;

import org.jspecify.annotations.NullMarked;

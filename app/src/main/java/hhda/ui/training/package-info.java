/** The Training screen. Start from {@link hhda.ui.training.TrainingScreen}. */
@NullMarked
package hhda.ui.training;

import org.jspecify.annotations.NullMarked;

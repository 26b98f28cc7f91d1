/** Loads instruction files, applies their instructions, and acts on those that fail. Start from {@link hhda.registration.processing.InstructionProcessor}. */
@NullMarked
package hhda.registration.processing;

import org.jspecify.annotations.NullMarked;

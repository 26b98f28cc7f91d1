/** An instruction, what it says, and where it stands. Start from {@link hhda.registration.instruction.Instruction}. */
@NullMarked
package hhda.registration.instruction;

import org.jspecify.annotations.NullMarked;

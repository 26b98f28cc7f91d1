/** The pure rules that decide an instruction: from a held history to a new one, or to every reason against. Start from {@link hhda.registration.rules.InstructionRules}. */
@NullMarked
package hhda.registration.rules;

import org.jspecify.annotations.NullMarked;

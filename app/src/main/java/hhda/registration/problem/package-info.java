/** The values that the problem log is made of, free of SQL. Start from {@link hhda.registration.problem.InstructionFilter}. */
@NullMarked
package hhda.registration.problem;

import org.jspecify.annotations.NullMarked;

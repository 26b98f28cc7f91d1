/** The SQL for instructions, relationships and the problem log. Start from {@link hhda.registration.store.InstructionStore}. */
@NullMarked
package hhda.registration.store;

import org.jspecify.annotations.NullMarked;

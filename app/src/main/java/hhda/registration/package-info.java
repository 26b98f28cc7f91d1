/** What the registration service tells us of Metering Systems, and how its instructions are processed. Start from {@link hhda.registration.processing.InstructionProcessor}. */
@NullMarked
package hhda.registration;

import org.jspecify.annotations.NullMarked;

@NullMarked
package hhda.registration.instruction;

import org.jspecify.annotations.NullMarked;

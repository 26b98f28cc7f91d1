/** What registration services tell us: relationships, the instructions that maintain them, and the problem log. */
@NullMarked
package hhda.registration;

import org.jspecify.annotations.NullMarked;

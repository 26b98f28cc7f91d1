@NullMarked
package hhda.registration.rules;

import org.jspecify.annotations.NullMarked;

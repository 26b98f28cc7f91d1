@NullMarked
package hhda.registration.processing;

import org.jspecify.annotations.NullMarked;

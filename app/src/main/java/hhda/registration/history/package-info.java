@NullMarked
package hhda.registration.history;

import org.jspecify.annotations.NullMarked;

@NullMarked
package hhda.registration.store;

import org.jspecify.annotations.NullMarked;

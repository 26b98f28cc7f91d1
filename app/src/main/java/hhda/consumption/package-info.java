/** Half-hourly values from collectors. Every version is kept, and a day is one packed value. */
@NullMarked
package hhda.consumption;

import org.jspecify.annotations.NullMarked;

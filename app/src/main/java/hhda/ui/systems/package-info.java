/** The Metering Systems screen: finding one, and reading its history as it is known now or was before. */
@NullMarked
package hhda.ui.systems;

import org.jspecify.annotations.NullMarked;

/** The Metering Systems screen. Start from {@link hhda.ui.systems.SystemsScreen}. */
@NullMarked
package hhda.ui.systems;

import org.jspecify.annotations.NullMarked;

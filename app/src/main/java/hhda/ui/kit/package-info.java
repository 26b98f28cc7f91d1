/** What every screen is built from: background work, navigation, dialogs, tables and small widgets. */
@NullMarked
package hhda.ui.kit;

import org.jspecify.annotations.NullMarked;

/** What every screen works with: the open workspace, background work and dialogs. Start from {@link hhda.ui.kit.ScreenContext}. */
@NullMarked
package hhda.ui.kit;

import org.jspecify.annotations.NullMarked;

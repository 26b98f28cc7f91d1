/** The window's frame: menus, navigation rail and status bar. Each screen has a package of its own. Start from {@link hhda.ui.MainWindow}. */
@NullMarked
package hhda.ui;

import org.jspecify.annotations.NullMarked;

/** The timeline control: lanes of dated bars on a shared axis. It knows nothing of workspaces, so any screen can use it. */
@NullMarked
package hhda.ui.timeline;

import org.jspecify.annotations.NullMarked;

/** Opens a workspace and wires the features together. The window and the command line use only its services. Start from {@link hhda.workspace.Workspace}. */
@NullMarked
package hhda.workspace;

import org.jspecify.annotations.NullMarked;

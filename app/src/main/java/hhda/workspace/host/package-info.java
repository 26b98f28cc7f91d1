/** The computer that we run on: its user, its clock and its folders. Start from {@link hhda.workspace.host.WorkspaceFolder}. */
@NullMarked
package hhda.workspace.host;

import org.jspecify.annotations.NullMarked;

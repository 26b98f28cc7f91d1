/** The one door to a workspace, for both the window and the command line. It wires the features together and checks roles. */
@NullMarked
package hhda.workspace;

import org.jspecify.annotations.NullMarked;

/** The flow inspector: any file as a tree beside its text. It needs no workspace. */
@NullMarked
package hhda.ui.inspector;

import org.jspecify.annotations.NullMarked;

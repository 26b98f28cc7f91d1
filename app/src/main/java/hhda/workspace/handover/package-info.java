/** Handing data over to a Supplier or the Panel. Start from {@link hhda.workspace.handover.HandoverWriter}. */
@NullMarked
package hhda.workspace.handover;

import org.jspecify.annotations.NullMarked;

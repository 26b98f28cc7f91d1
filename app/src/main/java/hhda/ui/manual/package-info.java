/** The manual, drawn from its Markdown. Start from {@link hhda.ui.manual.ManualDialog}. */
@NullMarked
package hhda.ui.manual;

import org.jspecify.annotations.NullMarked;

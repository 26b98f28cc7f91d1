/** The manual under Help: the repository's Markdown pages, drawn as JavaFX nodes. It needs no workspace. */
@NullMarked
package hhda.ui.manual;

import org.jspecify.annotations.NullMarked;

/** Small controls that know nothing of a workspace. Start from {@link hhda.ui.kit.widget.Widgets}. */
@NullMarked
package hhda.ui.kit.widget;

import org.jspecify.annotations.NullMarked;

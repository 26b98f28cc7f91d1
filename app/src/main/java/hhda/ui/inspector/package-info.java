/** The flow inspector. Start from {@link hhda.ui.inspector.InspectorView}. */
@NullMarked
package hhda.ui.inspector;

import org.jspecify.annotations.NullMarked;

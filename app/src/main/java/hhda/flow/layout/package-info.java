/** The layouts of the data flows, which are JSON resources beside these classes. Start from {@link hhda.flow.layout.FlowCatalogue}. */
@NullMarked
package hhda.flow.layout;

import org.jspecify.annotations.NullMarked;

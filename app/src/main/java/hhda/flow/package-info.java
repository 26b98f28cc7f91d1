/** Reads and writes any data flow, by its layout. Start from {@link hhda.flow.FlowReader}. */
@NullMarked
package hhda.flow;

import org.jspecify.annotations.NullMarked;

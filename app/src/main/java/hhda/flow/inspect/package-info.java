/** Checks, pages and searches any flow file, with no workspace. Start from {@link hhda.flow.inspect.FlowInspector}. */
@NullMarked
package hhda.flow.inspect;

import org.jspecify.annotations.NullMarked;

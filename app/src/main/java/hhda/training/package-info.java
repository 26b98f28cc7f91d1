/** Generates the demo's fictional portfolio as real flow files. Start from {@link hhda.training.DemoWorkspace}. */
@NullMarked
package hhda.training;

import org.jspecify.annotations.NullMarked;

/** The training screen: the player of the specification's examples, the list of drills, and the coach above a drill. */
@NullMarked
package hhda.ui.training;

import org.jspecify.annotations.NullMarked;

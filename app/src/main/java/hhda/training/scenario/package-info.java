/** The worked examples of the specification's Appendix B, played through the simulated service and the real engine. */
@NullMarked
package hhda.training.scenario;

import org.jspecify.annotations.NullMarked;

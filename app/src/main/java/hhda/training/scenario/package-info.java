/** Plays the specifications' Appendix B examples on the real engine. Start from {@link hhda.training.scenario.ScenarioRunner}. */
@NullMarked
package hhda.training.scenario;

import org.jspecify.annotations.NullMarked;

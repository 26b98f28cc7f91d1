/** A registration service, simulated: the sending side of the instruction rules. It is pure, and shares no rule with the engine. */
@NullMarked
package hhda.training.service;

import org.jspecify.annotations.NullMarked;

package hhda.registration.problem;

import hhda.registration.instruction.FailureCode;
import hhda.registration.rules.RuleBreach;

/** How many of some instructions share a reason for failure. */
public record ReasonGroup(RuleBreach breach, FailureCode code, int instructions) {}

package hhda.registration.problem;

/** Something that an analyst should know about how an instruction was applied to a Metering System. */
public record InstructionRemark(String mpan, String text) {}

package hhda.registration.rules;

import hhda.registration.history.RelationshipHistory;
import java.util.List;

/** What comes of trying an instruction on a history. */
public sealed interface InstructionVerdict {
    /** The new history, with anything that an analyst should know about how it came about. */
    record Applied(RelationshipHistory history, List<String> remarks) implements InstructionVerdict {}

    record Failed(List<FailureReason> reasons) implements InstructionVerdict {}
}

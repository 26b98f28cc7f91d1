package hhda.registration.rules;

import hhda.registration.history.History;
import java.util.List;

/** What comes of trying an instruction on a history. */
public sealed interface Verdict {
    /** The new history, with anything that an analyst should know about how it came about. */
    record Applied(History history, List<String> remarks) implements Verdict {}

    record Failed(List<Reason> reasons) implements Verdict {}
}

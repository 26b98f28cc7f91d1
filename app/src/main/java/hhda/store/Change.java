package hhda.store;

import hhda.market.Participant;
import hhda.market.Words;
import org.jspecify.annotations.Nullable;

/** What a ledger entry says: the action, in words, why, and what it touched. */
public record Change(
        String action,
        String detail,
        @Nullable String reason,
        @Nullable String source,
        @Nullable Long file,
        @Nullable Long instruction,
        @Nullable String mpan,
        @Nullable Long run) {
    public static Change of(Action action, String detail) {
        return new Change(Words.key(action), detail, null, null, null, null, null, null);
    }

    public Change because(@Nullable String why) {
        return new Change(action, detail, why, source, file, instruction, mpan, run);
    }

    public Change from(@Nullable Participant sender) {
        return new Change(
                action, detail, reason, sender == null ? null : sender.toString(), file, instruction, mpan, run);
    }

    public Change ofFile(long id) {
        return new Change(action, detail, reason, source, id, instruction, mpan, run);
    }

    public Change ofInstruction(long id, @Nullable String subject) {
        return new Change(action, detail, reason, source, file, id, subject, run);
    }

    public Change ofSystem(String subject) {
        return new Change(action, detail, reason, source, file, instruction, subject, run);
    }

    public Change ofRun(@Nullable Long number) {
        return new Change(action, detail, reason, source, file, instruction, mpan, number);
    }
}

package hhda.ledger;

import hhda.market.Participant;
import hhda.market.Words;
import org.jspecify.annotations.Nullable;

/** What a ledger entry says: the action, in words, why, and what it touched. */
public record LedgerChange(
        String action,
        String detail,
        @Nullable String reason,
        @Nullable String source,
        @Nullable Long file,
        @Nullable Long instruction,
        @Nullable String mpan,
        @Nullable Long run) {
    public static LedgerChange of(LedgerAction action, String detail) {
        return new LedgerChange(Words.key(action), detail, null, null, null, null, null, null);
    }

    public LedgerChange because(@Nullable String why) {
        return new LedgerChange(action, detail, why, source, file, instruction, mpan, run);
    }

    public LedgerChange from(@Nullable Participant sender) {
        return new LedgerChange(
                action, detail, reason, sender == null ? null : sender.toString(), file, instruction, mpan, run);
    }

    public LedgerChange ofFile(long id) {
        return new LedgerChange(action, detail, reason, source, id, instruction, mpan, run);
    }

    public LedgerChange ofInstruction(long id, @Nullable String subject) {
        return new LedgerChange(action, detail, reason, source, file, id, subject, run);
    }

    public LedgerChange ofSystem(String subject) {
        return new LedgerChange(action, detail, reason, source, file, instruction, subject, run);
    }

    public LedgerChange ofRun(@Nullable Long number) {
        return new LedgerChange(action, detail, reason, source, file, instruction, mpan, number);
    }
}

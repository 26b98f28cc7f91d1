package hhda.store;

import static hhda.store.schema.Tables.LEDGER;

import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Which ledger entries to list. A null field matches every entry. */
public record LedgerFilter(@Nullable Long file, @Nullable Long instruction) {
    public static final LedgerFilter ALL = new LedgerFilter(null, null);

    public static LedgerFilter ofFile(long id) {
        return new LedgerFilter(id, null);
    }

    public static LedgerFilter ofInstruction(long id) {
        return new LedgerFilter(null, id);
    }

    Condition condition() {
        return DSL.and(
                file == null ? DSL.noCondition() : LEDGER.FILE_ID.eq(file).and(LEDGER.INSTRUCTION_ID.isNull()),
                instruction == null ? DSL.noCondition() : LEDGER.INSTRUCTION_ID.eq(instruction));
    }
}

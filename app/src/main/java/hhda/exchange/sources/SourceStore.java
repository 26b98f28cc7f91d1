package hhda.exchange.sources;

import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.SOURCE_STATE;

import hhda.exchange.ReceivedFileStore;
import hhda.market.Participant;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.util.List;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/** The SQL for instruction sources. One that nobody has touched is enabled and starts from 1. */
public final class SourceStore {
    private static final PreparedSql INSERT = PreparedSql.insert(SOURCE_STATE);

    private final SqlSession sql;

    public SourceStore(SqlSession sql) {
        this.sql = sql;
    }

    public InstructionSource get(Participant source) {
        return sql.dsl()
                .select(SOURCE_STATE.IS_ENABLED, SOURCE_STATE.FIRST_FILE, SOURCE_STATE.FIRST_INSTRUCTION)
                .from(SOURCE_STATE)
                .where(current(source))
                .fetchOptional(row -> new InstructionSource(source, row.value1(), row.value2(), row.value3()))
                .orElse(new InstructionSource(source, true, 1, 1));
    }

    /** A source with all its instruction files. */
    public FileSequence sequenceOf(Participant source) {
        return new FileSequence(get(source), new ReceivedFileStore(sql).instructionFiles(source));
    }

    public List<InstructionSource> all() {
        return sql
                .dsl()
                .select(SOURCE_STATE.SOURCE)
                .from(SOURCE_STATE)
                .union(DSL.select(RECEIVED_FILE.SOURCE)
                        .from(RECEIVED_FILE)
                        .where(RECEIVED_FILE.IS_INSTRUCTIONS.isTrue()))
                .fetch(row -> Participant.parse(row.value1()))
                .stream()
                .sorted()
                .map(this::get)
                .toList();
    }

    public void put(InstructionSource source, long entry) {
        sql.retire(SOURCE_STATE, entry, current(source.participant()));
        sql.execute(
                INSERT,
                source.participant().toString(),
                source.enabled(),
                source.firstFile(),
                source.firstInstruction(),
                entry,
                null);
    }

    private static Condition current(Participant source) {
        return SOURCE_STATE.SOURCE.eq(source.toString()).and(SOURCE_STATE.RETIRED.isNull());
    }
}

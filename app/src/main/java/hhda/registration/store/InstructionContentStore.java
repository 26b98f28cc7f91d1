package hhda.registration.store;

import static hhda.store.schema.Tables.INSTRUCTION_PART;

import hhda.registration.history.Relationship;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jooq.impl.DSL;

/** The SQL for what instructions hold. */
public final class InstructionContentStore {
    private static final PreparedSql INSERT_PART = PreparedSql.insert(INSTRUCTION_PART);
    private static final PreparedSql PARTS =
            PreparedSql.of(DSL.select(INSTRUCTION_PART.LINE, INSTRUCTION_PART.MPAN, INSTRUCTION_PART.BODY)
                    .from(INSTRUCTION_PART)
                    .where(INSTRUCTION_PART.INSTRUCTION_ID.eq(0L), INSTRUCTION_PART.LINE.gt(0L))
                    .orderBy(INSTRUCTION_PART.LINE)
                    .limit(DSL.inline(500)));

    private final SqlSession sql;

    /** What an instruction holds for one Metering System, from a line of its file. */
    public record Part(long line, String mpan, List<Relationship> relationships) {}

    public InstructionContentStore(SqlSession sql) {
        this.sql = sql;
    }

    public void add(long instruction, Part part, long entry) {
        sql.execute(
                INSERT_PART,
                instruction,
                part.line(),
                part.mpan(),
                part.relationships().stream().map(Relationship::encode).collect(Collectors.joining("\n")),
                entry);
    }

    /** The next few parts after a line, so that a refresh of any size is read in pieces. */
    public List<Part> parts(long instruction, long afterLine) {
        return sql.list(PARTS, row -> part(row.getLong(1), row.getString(2), row.getString(3)), instruction, afterLine);
    }

    public Optional<Part> part(long instruction, String mpan) {
        return sql.dsl()
                .select(INSTRUCTION_PART.LINE, INSTRUCTION_PART.BODY)
                .from(INSTRUCTION_PART)
                .where(INSTRUCTION_PART.INSTRUCTION_ID.eq(instruction), INSTRUCTION_PART.MPAN.eq(mpan))
                .limit(1)
                .fetchOptional(row -> part(row.value1(), mpan, row.value2()));
    }

    private static Part part(long line, String mpan, String body) {
        return new Part(line, mpan, body.lines().map(Relationship::decode).toList());
    }

    public int systemCount(long instruction) {
        return sql.dsl()
                .select(DSL.countDistinct(INSTRUCTION_PART.MPAN))
                .from(INSTRUCTION_PART)
                .where(INSTRUCTION_PART.INSTRUCTION_ID.eq(instruction))
                .fetchSingle()
                .value1();
    }

    /** The Metering Systems that a refresh has more than once. */
    public Set<String> repeatedIn(long instruction) {
        return sql.dsl()
                .select(INSTRUCTION_PART.MPAN)
                .from(INSTRUCTION_PART)
                .where(INSTRUCTION_PART.INSTRUCTION_ID.eq(instruction))
                .groupBy(INSTRUCTION_PART.MPAN)
                .having(DSL.count().gt(1))
                .fetchSet(INSTRUCTION_PART.MPAN);
    }
}

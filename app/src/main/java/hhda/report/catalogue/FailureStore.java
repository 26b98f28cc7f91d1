package hhda.report.catalogue;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.FILE_FINDING;
import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_PART;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.RELATIONSHIP;

import hhda.exchange.FileFinding;
import hhda.market.DateRange;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.registration.history.RelationshipType;
import hhda.report.table.ReceivedFileName;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.SelectSelectStep;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The SQL for every validation failure there has been, of files and of instructions, as one set of rows. */
final class FailureStore {
    private static final Field<String> NO_TEXT = DSL.castNull(String.class);
    private static final Field<Long> NO_NUMBER = DSL.castNull(Long.class);
    private static final Field<Instant> MADE = DSL.field(DSL.name("failed", "made_at"), LEDGER.MADE_AT.getDataType());
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();

    /** The day of a ledger entry. It is the UTC day, which is near enough to say whose a Metering System was. */
    private static final Field<Long> ENTRY_DAY =
            LEDGER.MADE_AT.coerce(Long.class).div(DSL.inline(DAY_MILLIS));

    /** What comes before the collector in a stored appointment. */
    private static final int BEFORE_COLLECTOR = "DCA|2026-01-01|2026-01-01||".length();

    static final GroupingField TIME = GroupingField.of("time", "Time", MADE);
    static final GroupingField SOURCE = GroupingField.of("source", "Source", text("source"));
    static final GroupingField FILE =
            GroupingField.of("file", "File", text("file_name")).showing(row -> file(row.get(text("file_name"))));
    static final GroupingField LINE = GroupingField.of("line", "Line", number("line"));
    static final GroupingField INSTRUCTION_NUMBER =
            GroupingField.of("instruction", "Instruction", number("instruction_number"));
    static final GroupingField MPAN = GroupingField.of("mpan", "MPAN", text("mpan"));
    static final GroupingField TYPE = GroupingField.of("type", "Failure type", text("type"));
    static final GroupingField CODE = GroupingField.of("code", "Code", text("code"));
    static final GroupingField SUPPLIER = GroupingField.of("supplier", "Supplier", text("supplier"));
    static final GroupingField GSP_GROUP =
            GroupingField.of("gspGroup", "GSP Group", text("gsp_group")).groupedAs("gsp");
    static final GroupingField COLLECTOR = GroupingField.of("collector", "Collector", text("collector"));
    static final GroupingField MESSAGE = GroupingField.of("message", "What is wrong", text("message"))
            .showing(row -> Words.capitalise(row.get(text("message"))));

    /** An order in which no two failures tie. */
    static final List<Field<?>> ORDER = List.of(number("entry"), number("instruction_number"), number("id"));

    private FailureStore() {}

    /** A file is selected as its name, a slash and its id, so that one field both sorts and links. */
    private static ReceivedFileName file(String both) {
        int slash = both.lastIndexOf('/');
        return new ReceivedFileName(Long.parseLong(both.substring(slash + 1)), both.substring(0, slash));
    }

    private static Field<String> text(String name) {
        return DSL.field(DSL.name("failed", name), String.class);
    }

    private static Field<Long> number(String name) {
        return DSL.field(DSL.name("failed", name), Long.class);
    }

    static Condition during(DateRange days) {
        return DSL.and(
                days.start() == null ? DSL.noCondition() : MADE.ge(SettlementDay.midnight(days.from())),
                days.end() == null
                        ? DSL.noCondition()
                        : MADE.lt(SettlementDay.midnight(days.to().plusDays(1))));
    }

    static Condition ofType(Optional<String> type) {
        return type.map(text("type")::equalIgnoreCase).orElse(DSL.noCondition());
    }

    static Condition ofInstructions(boolean instructions) {
        return instructions
                ? INSTRUCTION_NUMBER.field().isNotNull()
                : INSTRUCTION_NUMBER.field().isNull();
    }

    static Table<?> all() {
        return findings()
                .unionAll(reasons())
                .asTable(
                        "failed",
                        "entry",
                        "made_at",
                        "source",
                        "file_name",
                        "id",
                        "line",
                        "instruction_number",
                        "mpan",
                        "type",
                        "code",
                        "message",
                        "supplier",
                        "gsp_group",
                        "collector");
    }

    private static SelectSelectStep<Record> select(Field<?>... rest) {
        return DSL.select(List.of(
                        LEDGER.ENTRY,
                        LEDGER.MADE_AT,
                        RECEIVED_FILE.SOURCE,
                        DSL.concat(RECEIVED_FILE.NAME, DSL.inline("/"), RECEIVED_FILE.ID.cast(String.class))))
                .select(rest);
    }

    private static Select<Record> findings() {
        Function<RelationshipType, Field<String>> held = type -> held(type, FILE_FINDING.MPAN, ENTRY_DAY);
        return select(
                        FILE_FINDING.ID,
                        FILE_FINDING.LINE,
                        NO_NUMBER,
                        FILE_FINDING.MPAN,
                        FILE_FINDING.KIND,
                        NO_TEXT,
                        FILE_FINDING.MESSAGE,
                        DSL.coalesce(sender("X"), held.apply(RelationshipType.SUP)),
                        held.apply(RelationshipType.GGP),
                        DSL.coalesce(sender("C"), held.apply(RelationshipType.DCA)))
                .from(FILE_FINDING)
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(FILE_FINDING.ADDED))
                .join(RECEIVED_FILE)
                .on(RECEIVED_FILE.ID.eq(FILE_FINDING.FILE_ID))
                .where(FILE_FINDING.SEVERITY.ne(FileFinding.Severity.WARNING.name()));
    }

    private static Select<Record> reasons() {
        Field<String> mpan = DSL.coalesce(FAILURE_REASON.MPAN, INSTRUCTION.MPAN);
        Function<RelationshipType, Field<String>> held =
                type -> held(type, mpan, INSTRUCTION.SIGNIFICANT_DAY.coerce(Long.class));
        Field<String> given = DSL.field(DSL.select(collectorIn(INSTRUCTION_PART.BODY))
                .from(INSTRUCTION_PART)
                .where(INSTRUCTION_PART.INSTRUCTION_ID.eq(INSTRUCTION.ID), INSTRUCTION_PART.MPAN.eq(mpan))
                .limit(1));
        return select(
                        FAILURE_REASON.ID,
                        INSTRUCTION.LINE,
                        INSTRUCTION.NUMBER,
                        mpan,
                        FAILURE_REASON.RULE,
                        FAILURE_REASON.CODE,
                        FAILURE_REASON.SENTENCE,
                        DSL.coalesce(INSTRUCTION_STATE.SUPPLIER, held.apply(RelationshipType.SUP)),
                        DSL.coalesce(INSTRUCTION_STATE.GSP_GROUP, held.apply(RelationshipType.GGP)),
                        DSL.coalesce(collectorIn(FAILURE_REASON.RELATIONSHIP), given, held.apply(RelationshipType.DCA)))
                .from(FAILURE_REASON)
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(FAILURE_REASON.ADDED))
                .join(INSTRUCTION)
                .on(INSTRUCTION.ID.eq(FAILURE_REASON.INSTRUCTION_ID))
                .join(RECEIVED_FILE)
                .on(RECEIVED_FILE.ID.eq(INSTRUCTION.FILE_ID))
                .leftJoin(INSTRUCTION_STATE)
                .on(
                        INSTRUCTION_STATE.INSTRUCTION_ID.eq(INSTRUCTION.ID),
                        INSTRUCTION_STATE.ADDED.eq(FAILURE_REASON.ADDED));
    }

    /** Who sent the file, if they did so in a role. */
    private static Field<String> sender(String role) {
        return DSL.when(RECEIVED_FILE.SOURCE.startsWith(role + ":"), DSL.substring(RECEIVED_FILE.SOURCE, 3));
    }

    /** What a Metering System had on a day, as known when the failure was recorded. */
    private static Field<String> held(RelationshipType type, Field<String> mpan, Field<Long> day) {
        return DSL.field(DSL.select(RELATIONSHIP.VALUE)
                .from(RELATIONSHIP)
                .where(
                        RELATIONSHIP.MPAN.eq(mpan.cast(Long.class)),
                        RELATIONSHIP.TYPE.eq(type.name()),
                        RELATIONSHIP.FROM_DAY.coerce(Long.class).le(day),
                        RELATIONSHIP.ADDED.le(LEDGER.ENTRY),
                        RELATIONSHIP.RETIRED.isNull().or(RELATIONSHIP.RETIRED.gt(LEDGER.ENTRY)))
                .orderBy(RELATIONSHIP.FROM_DAY.desc())
                .limit(1));
    }

    /** The first collector among some stored relationships, which are one to a line. */
    private static Field<String> collectorIn(Field<String> stored) {
        Field<Integer> at = DSL.position(stored, "DCA|");
        Field<String> rest = DSL.substring(stored.concat("\n"), at.plus(BEFORE_COLLECTOR));
        return DSL.when(
                at.gt(0),
                DSL.substring(rest, DSL.inline(1), DSL.position(rest, "\n").minus(1)));
    }
}

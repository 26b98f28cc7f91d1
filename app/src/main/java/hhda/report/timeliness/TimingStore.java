package hhda.report.timeliness;

import static hhda.store.schema.Tables.FAILURE_REASON;
import static hhda.store.schema.Tables.FILE_STATE;
import static hhda.store.schema.Tables.FIRST_RELEASE;
import static hhda.store.schema.Tables.INSTRUCTION;
import static hhda.store.schema.Tables.INSTRUCTION_STATE;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.RECEIVED_FILE;
import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_RELEASE;
import static hhda.store.schema.Tables.RUN_RESULT;
import static hhda.store.schema.Tables.SENT_COLLECTION;
import static hhda.store.schema.Tables.SENT_FILE;

import hhda.exchange.FileArea;
import hhda.exchange.outbound.PrintableNotice;
import hhda.ledger.LedgerAction;
import hhda.market.Words;
import hhda.registration.store.InstructionStore;
import hhda.store.Database;
import hhda.store.SqlSession;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.ResultQuery;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The SQL for when things became ours to do, and when they were done. */
final class TimingStore {
    private static final Field<String> INSTRUCTION_TITLE = DSL.concat(
            DSL.inline("Instruction "),
            INSTRUCTION.NUMBER.cast(String.class),
            DSL.inline(" from "),
            INSTRUCTION.SOURCE);

    record Timing(String subject, Instant start, @Nullable Instant done) {}

    /** A query for a subject, a start, and then any number of times of which the earliest is when it was done. */
    record Timings(Function<DSLContext, ResultQuery<? extends org.jooq.Record>> query) {
        void forEach(Database database, Consumer<Timing> action) {
            database.scan(sql -> {
                try (org.jooq.Cursor<? extends org.jooq.Record> rows =
                        query.apply(sql.dsl()).fetchLazy()) {
                    rows.forEach(row -> action.accept(new Timing(
                            row.get(0, String.class),
                            row.get(1, Instant.class),
                            IntStream.range(2, row.size())
                                    .mapToObj(i -> row.get(i, Instant.class))
                                    .filter(Objects::nonNull)
                                    .min(Comparator.naturalOrder())
                                    .orElse(null))));
                }
            });
        }
    }

    private TimingStore() {}

    /** When the first release sent each of its runs, as it reckoned that: at the start, or at a trial's release. */
    static Map<Long, Instant> sentByFirstRelease(SqlSession sql) {
        return sql.dsl()
                .select(RUN.NUMBER, DSL.coalesce(LEDGER.MADE_AT, RUN.STARTED_AT))
                .from(RUN)
                .leftJoin(RUN_RELEASE)
                .on(RUN_RELEASE.RUN.eq(RUN.NUMBER))
                .leftJoin(LEDGER)
                .on(LEDGER.ENTRY.eq(RUN_RELEASE.ADDED))
                .where(DSL.coalesce(RUN_RELEASE.ADDED, RUN.ADDED)
                        .le(DSL.select(FIRST_RELEASE.LAST_ENTRY).from(FIRST_RELEASE)))
                .fetchMap(row -> row.value1(), row -> row.value2());
    }

    /** When the last of each run's files was collected, for the runs with none left. One with no files counts from its sending. */
    static Map<Long, Instant> runsCollected(SqlSession sql) {
        return sql.dsl()
                .select(RUN_RESULT.RUN, DSL.coalesce(DSL.max(SENT_COLLECTION.COLLECTED_AT), LEDGER.MADE_AT))
                .from(RUN_RESULT)
                .leftJoin(RUN_RELEASE)
                .on(RUN_RELEASE.RUN.eq(RUN_RESULT.RUN))
                .join(LEDGER)
                .on(LEDGER.ENTRY.eq(DSL.coalesce(RUN_RELEASE.ADDED, RUN_RESULT.ADDED)))
                .leftJoin(SENT_FILE)
                .on(SENT_FILE.RUN.eq(RUN_RESULT.RUN))
                .leftJoin(SENT_COLLECTION)
                .on(SENT_COLLECTION.SENT_ID.eq(SENT_FILE.ID))
                .groupBy(RUN_RESULT.RUN)
                .having(DSL.count(SENT_FILE.ID).eq(DSL.count(SENT_COLLECTION.SENT_ID)))
                .fetchMap(row -> row.value1(), row -> row.value2());
    }

    /** From each instruction file's delivery to its first processing. */
    static Timings instructionFilesProcessed() {
        return fromDelivery(RECEIVED_FILE.IS_INSTRUCTIONS.isTrue(), List.of(firstProcessed()));
    }

    /** From each file's delivery to its loading, which answers it, or to the P0035 that says why it cannot be loaded. */
    static Timings filesAnswered(String... flows) {
        Field<String> label = DSL.concat(DSL.inline(PrintableNotice.ABOUT_A_FILE), RECEIVED_FILE.ID.cast(String.class));
        return fromDelivery(
                RECEIVED_FILE.FLOW.in(flows),
                List.of(
                        firstOnFile(LedgerAction.FILE_LOADED),
                        sent(
                                "P0035",
                                SENT_FILE.RECIPIENT.eq(RECEIVED_FILE.SOURCE).and(SENT_FILE.LABEL.eq(label)))));
    }

    private static Field<Instant> firstProcessed() {
        return DSL.field(DSL.select(DSL.min(FILE_STATE.PROCESSED_AT))
                .from(FILE_STATE)
                .where(FILE_STATE.FILE_ID.eq(RECEIVED_FILE.ID), FILE_STATE.AREA.ne(FileArea.RECEIPT.name())));
    }

    /** A file that was set aside unread asks nothing of us. */
    private static Timings fromDelivery(Condition which, List<Field<Instant>> done) {
        Condition waiting = DSL.exists(DSL.selectOne()
                .from(FILE_STATE)
                .where(
                        FILE_STATE.FILE_ID.eq(RECEIVED_FILE.ID),
                        FILE_STATE.RETIRED.isNull(),
                        FILE_STATE.AREA.eq(FileArea.RECEIPT.name())));
        return new Timings(dsl -> dsl.select(RECEIVED_FILE.NAME, RECEIVED_FILE.DELIVERED_AT)
                .select(done)
                .from(RECEIVED_FILE)
                .where(which, firstProcessed().isNotNull().or(waiting))
                .orderBy(RECEIVED_FILE.ID));
    }

    /** From an instruction file's first rejection to the next P0035 to its sender, or to its loading after all. */
    static Timings fileProblemsReported() {
        Field<Instant> rejected = firstOnFile(LedgerAction.FILE_REJECTED);
        return new Timings(dsl -> dsl.select(
                        RECEIVED_FILE.NAME,
                        rejected,
                        sent(
                                "P0035",
                                SENT_FILE.RECIPIENT.eq(RECEIVED_FILE.SOURCE).and(SENT_FILE.EXTRACTED_AT.ge(rejected))),
                        firstOnFile(LedgerAction.FILE_LOADED))
                .from(RECEIVED_FILE)
                .where(RECEIVED_FILE.IS_INSTRUCTIONS.isTrue(), rejected.isNotNull())
                .orderBy(RECEIVED_FILE.ID));
    }

    /** From a file's delivery to the first attempt at each instruction, which applies it there and then if it is valid. */
    static Timings instructionsProcessed() {
        return new Timings(dsl -> dsl.select(
                        INSTRUCTION_TITLE, RECEIVED_FILE.DELIVERED_AT, firstState(INSTRUCTION_STATE.ATTEMPTED_AT))
                .from(INSTRUCTION)
                .join(RECEIVED_FILE)
                .on(RECEIVED_FILE.ID.eq(INSTRUCTION.FILE_ID))
                .orderBy(INSTRUCTION.ID));
    }

    /** From an instruction's first failure to its D0023, or to there being nothing left to report. */
    static Timings problemsReported() {
        Field<Instant> failed = firstOnInstruction(LedgerAction.INSTRUCTION_FAILED, LedgerAction.INSTRUCTION_DISCARDED);
        return new Timings(dsl -> dsl.select(
                        INSTRUCTION_TITLE,
                        failed,
                        firstState(INSTRUCTION_STATE.REQUESTED_AT),
                        firstOnInstruction(LedgerAction.INSTRUCTION_APPLIED, LedgerAction.INSTRUCTION_SUPERSEDED),
                        DSL.when(
                                INSTRUCTION.DISTRIBUTOR.isNotNull(),
                                first(
                                        LEDGER.INSTRUCTION_ID.in(InstructionStore.laterRefreshes()),
                                        LedgerAction.INSTRUCTION_APPLIED)))
                .from(INSTRUCTION)
                .where(
                        INSTRUCTION.ID.in(
                                DSL.select(FAILURE_REASON.INSTRUCTION_ID).from(FAILURE_REASON)),
                        failed.isNotNull())
                .orderBy(INSTRUCTION.ID));
    }

    private static Field<Instant> sent(String flow, Condition which) {
        return DSL.field(
                DSL.select(DSL.min(SENT_FILE.EXTRACTED_AT)).from(SENT_FILE).where(SENT_FILE.FLOW.eq(flow), which));
    }

    private static Field<Instant> firstState(Field<Instant> time) {
        return DSL.field(DSL.select(DSL.min(time))
                .from(INSTRUCTION_STATE)
                .where(INSTRUCTION_STATE.INSTRUCTION_ID.eq(INSTRUCTION.ID)));
    }

    private static Field<Instant> firstOnFile(LedgerAction action) {
        return first(LEDGER.FILE_ID.eq(RECEIVED_FILE.ID), action);
    }

    private static Field<Instant> firstOnInstruction(LedgerAction... actions) {
        return first(LEDGER.INSTRUCTION_ID.eq(INSTRUCTION.ID), actions);
    }

    private static Field<Instant> first(Condition about, LedgerAction... actions) {
        return DSL.field(DSL.select(DSL.min(LEDGER.MADE_AT))
                .from(LEDGER)
                .where(
                        about,
                        LEDGER.ACTION.in(Stream.of(actions).map(Words::key).toList())));
    }
}

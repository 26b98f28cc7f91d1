package hhda.workspace.handover;

import static hhda.store.schema.Tables.CONSUMPTION;
import static hhda.store.schema.Tables.DISCONNECTION;
import static hhda.store.schema.Tables.LEDGER;
import static hhda.store.schema.Tables.LOSS_PROFILE;
import static hhda.store.schema.Tables.LOSS_SERIES;
import static hhda.store.schema.Tables.REQUEST;
import static hhda.store.schema.Tables.REQUEST_DECISION;
import static hhda.store.schema.Tables.REQUEST_ENDING;
import static hhda.store.schema.Tables.RUN;
import static hhda.store.schema.Tables.RUN_EXCEPTION;
import static hhda.store.schema.Tables.RUN_RELEASE;
import static hhda.store.schema.Tables.RUN_TOTAL;
import static hhda.store.schema.Tables.SPAN;
import static hhda.store.schema.Tables.VIEWED_RELATIONSHIP;

import hhda.aggregation.ExceptionType;
import hhda.market.ParticipantId;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.store.FactTable;
import hhda.store.PreparedSql;
import hhda.store.RowCursor;
import hhda.store.SqlSession;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Cursor;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The SQL for a hand-over's listings. Each names its columns, so that no sentence written for an analyst reaches a Supplier. */
final class ListingStore {
    /** Their figures are packed, and a hand-over has them in its files of values and in the flows. */
    private static final Set<Table<?>> PACKED =
            Set.of(CONSUMPTION, DISCONNECTION, LOSS_PROFILE, LOSS_SERIES, RUN_TOTAL);

    private static final String SERVICE_VIEW = "";

    private final SqlSession sql;
    private final HandoverRecipient recipient;
    private final RegisteredDaysStore days;

    private record ViewedRelationship(long mpan, String viewer, Relationship relationship) {}

    ListingStore(SqlSession sql, HandoverRecipient recipient) {
        this.sql = sql;
        this.recipient = recipient;
        this.days = new RegisteredDaysStore(sql, recipient);
    }

    ExportableRows<Record> systems() {
        return rowsOf(DSL.select(
                        SPAN.MPAN,
                        SPAN.SUPPLIER,
                        SPAN.REGISTRATION_DAY.as("registration"),
                        SPAN.FROM_DAY.as("from"),
                        SPAN.TO_DAY.as("to"),
                        SPAN.COLLECTOR,
                        SPAN.MEASUREMENT_CLASS.as("measurementClass"),
                        SPAN.STATUS.as("energisation"),
                        SPAN.LOSS_CLASS.as("lossClass"),
                        SPAN.GSP_GROUP.as("gsp"))
                .from(SPAN)
                .where(days.spans())
                .orderBy(SPAN.MPAN, SPAN.FROM_DAY));
    }

    ExportableRows<RegisteredHistory.Row> relationships() {
        return new ExportableRows<>(
                RegisteredHistory.COLUMNS,
                action -> forEachHistory(history -> history.rowsFor(recipient).forEach(action)));
    }

    private void forEachHistory(Consumer<RegisteredHistory> action) {
        PreparedSql query = PreparedSql.of(DSL.select(
                        VIEWED_RELATIONSHIP.MPAN,
                        VIEWED_RELATIONSHIP.VIEWER,
                        VIEWED_RELATIONSHIP.TYPE,
                        VIEWED_RELATIONSHIP.REGISTRATION_DAY,
                        VIEWED_RELATIONSHIP.FROM_DAY,
                        VIEWED_RELATIONSHIP.TO_DAY,
                        VIEWED_RELATIONSHIP.VALUE)
                .from(VIEWED_RELATIONSHIP)
                .where(
                        VIEWED_RELATIONSHIP.RETIRED.isNull(),
                        VIEWED_RELATIONSHIP.MPAN.in(
                                DSL.select(SPAN.MPAN).from(SPAN).where(days.spans())))
                .orderBy(VIEWED_RELATIONSHIP.MPAN));
        try (RowCursor<ViewedRelationship> rows = sql.open(query, ListingStore::viewed)) {
            for (ViewedRelationship first = rows.peek(); first != null; first = rows.peek()) {
                long mpan = first.mpan();
                action.accept(history(mpan, rows.takeWhile(row -> row.mpan() == mpan)));
            }
        }
    }

    private static ViewedRelationship viewed(ResultSet row) throws SQLException {
        return new ViewedRelationship(
                row.getLong(1),
                row.getString(2),
                new Relationship(
                        RelationshipType.valueOf(row.getString(3)),
                        SqlSession.optionalDay(row, 4),
                        LocalDate.ofEpochDay(row.getLong(5)),
                        SqlSession.optionalDay(row, 6),
                        row.getString(7)));
    }

    private static RegisteredHistory history(long mpan, List<ViewedRelationship> rows) {
        Map<String, List<Relationship>> byViewer = rows.stream()
                .collect(Collectors.groupingBy(
                        ViewedRelationship::viewer,
                        HashMap::new,
                        Collectors.mapping(ViewedRelationship::relationship, Collectors.toList())));
        RelationshipHistory service = new RelationshipHistory(Objects.requireNonNull(byViewer.remove(SERVICE_VIEW)));
        Map<ParticipantId, RelationshipHistory> views = new HashMap<>();
        byViewer.forEach((viewer, held) -> views.put(new ParticipantId(viewer), new RelationshipHistory(held)));
        return new RegisteredHistory(mpan, service, views);
    }

    /** A Supplier gets those that it sent, whatever they were about. */
    ExportableRows<Record> requests() {
        return rowsOf(DSL.select(
                        REQUEST.ID,
                        key(REQUEST.KIND).as("kind"),
                        REQUEST.SENDER,
                        REQUEST.FILE_NUMBER.as("fileNumber"),
                        REQUEST.NUMBER,
                        REQUEST.MPAN,
                        REQUEST.REGISTRATION_DAY.as("registration"),
                        REQUEST.FROM_DAY.as("from"),
                        REQUEST.TO_DAY.as("to"),
                        REQUEST.VALUE,
                        REQUEST.SERVICES,
                        key(REQUEST_DECISION.STATE).as("state"),
                        REQUEST_DECISION.CODE,
                        REQUEST_DECISION.DECIDED_AT.as("decided"),
                        REQUEST_ENDING.FROM_DAY.as("endedFrom"))
                .from(REQUEST)
                .join(REQUEST_DECISION)
                .on(REQUEST_DECISION.REQUEST_ID.eq(REQUEST.ID), REQUEST_DECISION.RETIRED.isNull())
                .leftJoin(REQUEST_ENDING)
                .on(REQUEST_ENDING.REQUEST_ID.eq(REQUEST.ID), REQUEST_ENDING.RETIRED.isNull())
                .where(days.isRecipient(REQUEST.SENDER))
                .orderBy(REQUEST.ID));
    }

    /** Those of sent runs. A Supplier gets one only if the day was its own in the run, and still is. */
    ExportableRows<Record> exceptions() {
        Condition namesAnotherSupplier = recipient instanceof HandoverRecipient.Supplier
                ? RUN_EXCEPTION.CHECK_NAME.eq(ExceptionType.WRONG_SUPPLIER.name())
                : DSL.falseCondition();
        return rowsOf(DSL.select(
                        RUN_EXCEPTION.RUN,
                        RUN.DAY.as("date"),
                        RUN.CODE,
                        RUN_EXCEPTION.MPAN,
                        key(RUN_EXCEPTION.CHECK_NAME).as("check"),
                        RUN_EXCEPTION.COLLECTOR,
                        RUN_EXCEPTION.SUPPLIER,
                        DSL.when(namesAnotherSupplier, ValueFiles.ANOTHER_SUPPLIER)
                                .otherwise(RUN_EXCEPTION.OTHER)
                                .as("other"),
                        RUN_EXCEPTION.GSP_GROUP.as("gsp"))
                .from(RUN_EXCEPTION)
                .join(RUN)
                .on(RUN.NUMBER.eq(RUN_EXCEPTION.RUN))
                .where(
                        RUN.IS_TRIAL
                                .isFalse()
                                .or(RUN.NUMBER.in(DSL.select(RUN_RELEASE.RUN).from(RUN_RELEASE))),
                        days.namesRecipient(RUN_EXCEPTION.SUPPLIER),
                        days.owns(RUN_EXCEPTION.MPAN, RUN.DAY))
                .orderBy(RUN_EXCEPTION.RUN, RUN_EXCEPTION.POSITION));
    }

    /** The ledger and every row of every other table, by the table's name. They are for the Panel alone. */
    Map<String, ExportableRows<Record>> tables() {
        Map<String, ExportableRows<Record>> tables = new LinkedHashMap<>();
        Stream.<Table<?>>concat(Stream.of(LEDGER), FactTable.ALL.stream().map(facts -> facts.table))
                .filter(table -> !PACKED.contains(table))
                .forEach(table -> tables.put(
                        table.getName(), rowsOf(DSL.select(table.fields()).from(table))));
        return tables;
    }

    /** A stored constant as listings show it: WRONG_SUPPLIER is "wrong-supplier". */
    private static Field<String> key(Field<String> constant) {
        return DSL.lower(DSL.replace(constant, "_", "-"));
    }

    private ExportableRows<Record> rowsOf(Select<? extends Record> query) {
        List<ReportColumn<Record>> columns =
                query.getSelect().stream().map(ListingStore::column).toList();
        return new ExportableRows<>(columns, action -> {
            try (Cursor<? extends Record> rows = sql.dsl().fetchLazy(query)) {
                rows.forEach(action);
            }
        });
    }

    private static ReportColumn<Record> column(Field<?> field) {
        return new ReportColumn<>(
                field.getName(), field.getName(), Number.class.isAssignableFrom(field.getType()), row -> {
                    Object value = row.get(field);
                    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
                });
    }
}

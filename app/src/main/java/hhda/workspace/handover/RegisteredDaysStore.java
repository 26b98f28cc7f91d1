package hhda.workspace.handover;

import static hhda.store.schema.Tables.REQUEST;
import static hhda.store.schema.Tables.SPAN;

import hhda.market.DateRange;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.store.PreparedSql;
import hhda.store.SqlSession;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * The SQL for which Metering Systems' days belong to a recipient. A Supplier's are the days of our appointments under its
 * registrations, as they now stand. Outside our appointments we are not told of a change of Supplier, so no such day is its own.
 */
public final class RegisteredDaysStore {
    private final SqlSession sql;
    private final HandoverRecipient recipient;
    private final PreparedSql systemWithin;

    RegisteredDaysStore(SqlSession sql, HandoverRecipient recipient) {
        this.sql = sql;
        this.recipient = recipient;
        this.systemWithin = PreparedSql.of(DSL.select(SPAN.MPAN)
                .from(SPAN)
                .where(
                        spans(),
                        SPAN.MPAN.eq(0L),
                        overlapping(DSL.val(LocalDate.EPOCH, SPAN.FROM_DAY), DSL.val(LocalDate.EPOCH, SPAN.FROM_DAY))));
    }

    /** The Suppliers that have ever had a registration with us, or sent us a request. */
    public static List<ParticipantId> suppliers(SqlSession sql) {
        SortedSet<ParticipantId> suppliers = new TreeSet<>(
                sql.dsl().selectDistinct(SPAN.SUPPLIER).from(SPAN).fetch(row -> new ParticipantId(row.value1())));
        for (Participant sender :
                sql.dsl().selectDistinct(REQUEST.SENDER).from(REQUEST).fetch(row -> Participant.parse(row.value1()))) {
            if (sender.role().equals(MarketRole.SUPPLIER)) {
                suppliers.add(sender.id());
            }
        }
        return List.copyOf(suppliers);
    }

    /** Picks the recipient's spans. Like the other conditions here, it binds no value. */
    Condition spans() {
        return SPAN.RETIRED.isNull().and(namesRecipient(SPAN.SUPPLIER));
    }

    /** For a column of Suppliers' ids. The Panel gets every row. */
    Condition namesRecipient(Field<String> supplierId) {
        return recipient instanceof HandoverRecipient.Supplier supplier
                ? supplierId.eq(DSL.inline(supplier.participant().id().text()))
                : DSL.noCondition();
    }

    /** For a column of participants with their roles. The Panel gets every row. */
    Condition isRecipient(Field<String> participant) {
        return recipient instanceof HandoverRecipient.Supplier supplier
                ? participant.eq(DSL.inline(supplier.participant().toString()))
                : DSL.noCondition();
    }

    /** Picks the rows about a day of the recipient's. The Panel also gets days on which we were not appointed. */
    Condition owns(Field<Long> mpan, Field<LocalDate> day) {
        return recipient instanceof HandoverRecipient.Supplier
                ? DSL.exists(DSL.selectOne().from(SPAN).where(SPAN.MPAN.eq(mpan), spans(), overlapping(day, day)))
                : DSL.noCondition();
    }

    private static Condition overlapping(Field<LocalDate> from, Field<LocalDate> to) {
        return SPAN.FROM_DAY.le(to).and(SPAN.TO_DAY.isNull().or(SPAN.TO_DAY.ge(from)));
    }

    /** Whether a Metering System is the recipient's on any of some days. */
    boolean has(long mpan, DateRange days) {
        return !sql.list(systemWithin, row -> row.getLong(1), mpan, days.to(), days.from())
                .isEmpty();
    }

    int countSystems() {
        return sql.dsl()
                .select(DSL.countDistinct(SPAN.MPAN))
                .from(SPAN)
                .where(spans())
                .fetchSingle()
                .value1();
    }

    /** From the first to the last of some days on which the recipient has a Metering System. */
    Optional<DateRange> within(DateRange days) {
        Field<LocalDate> from = DSL.val(days.from(), SPAN.FROM_DAY);
        Field<LocalDate> to = DSL.val(days.to(), SPAN.FROM_DAY);
        return sql.dsl()
                .select(
                        DSL.min(DSL.greatest(SPAN.FROM_DAY, from)),
                        DSL.max(DSL.least(DSL.coalesce(SPAN.TO_DAY, to), to)))
                .from(SPAN)
                .where(spans(), overlapping(from, to))
                .having(DSL.count().gt(0))
                .fetchOptional(row -> new DateRange(row.value1(), row.value2()));
    }
}

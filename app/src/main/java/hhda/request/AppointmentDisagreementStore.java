package hhda.request;

import static hhda.store.schema.Tables.RELATIONSHIP;
import static hhda.store.schema.Tables.REQUEST;
import static hhda.store.schema.Tables.REQUEST_DECISION;

import hhda.market.ParticipantId;
import hhda.paging.PagedQuery;
import hhda.request.AppointmentDisagreement.Nature;
import hhda.store.Database;
import hhda.store.SqlPagedQuery;
import hhda.store.schema.tables.Relationship;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record4;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** The SQL that compares agreed appointments with registered ones. */
public final class AppointmentDisagreementStore {
    private static final Relationship OURS = RELATIONSHIP.as("ours");
    private static final Relationship REGISTERED = RELATIONSHIP.as("registered");

    private AppointmentDisagreementStore() {}

    /** An agreement and an appointment match if they are for the same Metering System, registration and Supplier. */
    public static PagedQuery<AppointmentDisagreement> list(Database database, Optional<Nature> only) {
        Table<?> appointments = OURS.join(REGISTERED)
                .on(
                        REGISTERED.MPAN.eq(OURS.MPAN),
                        REGISTERED.TYPE.eq("SUP"),
                        REGISTERED.FROM_DAY.eq(OURS.REGISTRATION_DAY),
                        REGISTERED.RETIRED.isNull(),
                        OURS.TYPE.eq("DAA"),
                        OURS.RETIRED.isNull());
        Table<?> requests = REQUEST.join(REQUEST_DECISION)
                .on(REQUEST_DECISION.REQUEST_ID.eq(REQUEST.ID), REQUEST_DECISION.RETIRED.isNull());
        Field<String> supplier = DSL.substring(REQUEST.SENDER, 3);
        Condition same = OURS.REGISTRATION_DAY.eq(REQUEST.REGISTRATION_DAY).and(REGISTERED.VALUE.eq(supplier));
        Condition agreed = REQUEST.KIND
                .eq(RequestKind.APPOINTMENT.name())
                .and(REQUEST_DECISION.STATE.eq(RequestDecision.State.ACCEPTED.name()));
        Condition itsAppointment = same.and(OURS.MPAN.eq(REQUEST.MPAN.cast(Long.class)));
        Table<Record4<String, String, String, LocalDate>> all = DSL.select(
                        nature(Nature.NEVER_REGISTERED),
                        REQUEST.MPAN.as("mpan"),
                        supplier.as("supplier"),
                        REQUEST.FROM_DAY.as("date"))
                .from(requests)
                .where(agreed)
                .andNotExists(DSL.selectOne().from(appointments).where(itsAppointment))
                .union(DSL.select(
                                nature(Nature.NEVER_AGREED),
                                OURS.MPAN.cast(String.class),
                                REGISTERED.VALUE,
                                OURS.FROM_DAY)
                        .from(appointments)
                        .whereNotExists(DSL.selectOne()
                                .from(requests)
                                .where(agreed, same, REQUEST.MPAN.eq(OURS.MPAN.cast(String.class)))))
                .union(DSL.select(nature(Nature.STILL_OPEN), REQUEST.MPAN, supplier, REQUEST.TO_DAY)
                        .from(requests)
                        .where(REQUEST_DECISION.STATE.eq(RequestDecision.State.RECORDED.name()))
                        .andExists(DSL.selectOne()
                                .from(appointments)
                                .where(
                                        itsAppointment,
                                        OURS.FROM_DAY.le(REQUEST.TO_DAY),
                                        OURS.TO_DAY.isNull().or(OURS.TO_DAY.gt(REQUEST.TO_DAY)))))
                .asTable("disagreements");
        return new SqlPagedQuery<>(
                database,
                dsl -> dsl.selectFrom(all)
                        .where(only.map(each -> DSL.field(DSL.name("nature")).eq(each.name()))
                                .orElse(DSL.noCondition())),
                row -> new AppointmentDisagreement(
                        Nature.valueOf(row.get(0, String.class)),
                        row.get(1, String.class),
                        new ParticipantId(row.get(2, String.class)),
                        row.get(3, LocalDate.class)),
                List.of(all.fields()),
                Stream.of(all.fields()).collect(Collectors.toMap(Field::getName, field -> field)));
    }

    private static Field<String> nature(Nature nature) {
        return DSL.inline(nature.name()).as("nature");
    }
}

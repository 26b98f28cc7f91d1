package hhda.workspace.handover;

import hhda.market.DateRange;
import hhda.market.ParticipantId;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.report.table.ReportColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One Metering System's relationships, cut to the appointments of a recipient's registrations.
 *
 * @param service the registration service's view
 * @param collectorViews the views of non half hourly collectors
 */
record RegisteredHistory(
        long mpan, RelationshipHistory service, Map<ParticipantId, RelationshipHistory> collectorViews) {
    static final List<ReportColumn<Row>> COLUMNS = List.of(
            ReportColumn.of("mpan", "MPAN", Row::mpan),
            ReportColumn.of("supplier", "Supplier", row -> row.registration().participant()),
            ReportColumn.of(
                    "registration", "Registration", row -> row.registration().from()),
            ReportColumn.of("view", "Collector's view", Row::view),
            ReportColumn.of("type", "Type", row -> row.relationship().type()),
            ReportColumn.of("from", "From", row -> row.days().from()),
            ReportColumn.of("to", "To", row -> row.days().end()),
            ReportColumn.of("value", "Value", row -> row.relationship().value()));

    /** The days of one appointment on which a relationship holds. The view is null for the registration service's. */
    record Row(
            long mpan,
            Relationship registration,
            @Nullable ParticipantId view,
            Relationship relationship,
            DateRange days) {}

    List<Row> rowsFor(HandoverRecipient recipient) {
        List<Row> rows = new ArrayList<>();
        for (Relationship appointment : service.of(RelationshipType.DAA)) {
            LocalDate start = Objects.requireNonNull(appointment.registration());
            Relationship registration = service.registrationOn(start).orElseThrow();
            if (!recipient.maySee(registration.participant())) {
                continue;
            }
            DateRange appointed = service.span(appointment);
            for (Relationship each :
                    service.where(held -> held.registration() == null || held.sameRegistration(appointment))) {
                common(service.span(each), appointed)
                        .ifPresent(days -> rows.add(new Row(mpan, registration, null, each, days)));
            }
            for (ParticipantId collector : collectorsOf(appointment)) {
                RelationshipHistory view = collectorViews.getOrDefault(collector, RelationshipHistory.EMPTY);
                for (Relationship each : view.where(
                        held -> held.type() != RelationshipType.SUP || recipient.maySee(held.participant()))) {
                    common(view.span(each), appointed)
                            .ifPresent(days -> rows.add(new Row(mpan, registration, collector, each, days)));
                }
            }
        }
        return rows;
    }

    /** A former Supplier's collector may never have closed its view, so only the registration's own collectors count. */
    private List<ParticipantId> collectorsOf(Relationship appointment) {
        return service.of(RelationshipType.DCA).stream()
                .filter(appointment::sameRegistration)
                .map(Relationship::participant)
                .distinct()
                .toList();
    }

    private static Optional<DateRange> common(DateRange one, DateRange other) {
        if (!one.overlaps(other)) {
            return Optional.empty();
        }
        return Optional.of(new DateRange(
                Collections.max(List.of(one.from(), other.from())), Collections.min(List.of(one.to(), other.to()))));
    }
}

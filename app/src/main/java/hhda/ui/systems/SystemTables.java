package hhda.ui.systems;

import hhda.aggregation.settle.MeteredDay;
import hhda.market.DateRange;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.Viewer;
import hhda.registration.instruction.Instruction;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.report.table.CommandListings;
import hhda.report.table.ReportColumn;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Tab;

/** The timeline's facts as tables, which is also the way to them by keyboard. */
final class SystemTables {
    private final SystemsModel model;
    private final DataTable<Held> relationships;
    private final DataTable<Told> instructions;
    private final DataTable<MeteredDay> days;
    private final DataTable<SystemAuditTrail.Viewed> collectors;

    private final ObjectProperty<Optional<SystemAuditTrail.Event>> event = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<LocalDate>> day = new SimpleObjectProperty<>(Optional.empty());

    private record Held(Relationship relationship, DateRange days, Optional<Instruction> madeBy) {}

    private record Told(SystemAuditTrail.Event event, SystemAuditTrail.Turn turn) {
        Instruction instruction() {
            return event.instruction();
        }
    }

    SystemTables(ScreenContext context, SystemsModel model, Consumer<LocalDate> openDay) {
        this.model = model;
        relationships = relationships(context);
        instructions = instructions(context);
        days = days(context);

        List<ReportColumn<SystemAuditTrail.Viewed>> viewed = CommandListings.COLLECTOR_VIEWS;
        collectors = new DataTable<>(
                        context,
                        "collector-views",
                        "relationship",
                        List.of(
                                ColumnSpec.of(viewed, "collector", 84),
                                ColumnSpec.<SystemAuditTrail.Viewed>text(
                                        "type",
                                        "Type",
                                        110,
                                        row -> row.relationship().type().heading()),
                                ColumnSpec.of(viewed, "from", 100),
                                ColumnSpec.of(viewed, "to", 100),
                                ColumnSpec.of(viewed, "value", ColumnSpec.FLEXIBLE),
                                ColumnSpec.of(viewed, "serviceSays", 130)))
                .exporting(viewed)
                .whenEmpty("No collector has sent a view of it");
        relationships.whenEmpty("Nothing is held");
        instructions.whenEmpty("No instructions").onSelect(told -> event.set(Optional.of(told.event())));
        UiAction open = UiAction.of("open-day", "Open the day", () -> day.get().ifPresent(openDay))
                .small()
                .unless(day.map(chosen -> chosen.isPresent() ? Optional.empty() : Optional.of("Choose a day first.")));
        days.newestFirst()
                .whenEmpty("No data")
                .onSelect(each -> day.set(Optional.of(each.day())))
                .with(open.button());
    }

    private static DataTable<Held> relationships(ScreenContext context) {
        return new DataTable<>(
                context,
                "relationships",
                "relationship",
                List.of(
                        ColumnSpec.<Held>text(
                                "type",
                                "Relationship",
                                ColumnSpec.FLEXIBLE,
                                held -> Words.capitalise(
                                        held.relationship().type().title())),
                        ColumnSpec.text(
                                "value",
                                "Value",
                                96,
                                held -> held.relationship().value()),
                        ColumnSpec.text("from", "From", 100, held -> held.days().from()),
                        ColumnSpec.text("to", "To", 100, held -> held.days().end()),
                        ColumnSpec.text(
                                "registration",
                                "Registration",
                                104,
                                held -> held.relationship().registration()),
                        ColumnSpec.<Held>text(
                                        "instruction",
                                        "Made by",
                                        100,
                                        held -> held.madeBy()
                                                .map(each -> each.source().id() + " " + each.number())
                                                .orElse(null))
                                .linking(held -> held.madeBy().map(each -> new Place.Instruction(each.id())))));
    }

    private static DataTable<Told> instructions(ScreenContext context) {
        return new DataTable<>(
                context,
                "system-instructions",
                "instruction",
                List.of(
                        ColumnSpec.<Told>text(
                                        "number",
                                        "Instruction",
                                        100,
                                        told -> told.instruction().source().id() + " "
                                                + told.instruction().number())
                                .linking(told -> Optional.of(
                                        new Place.Instruction(told.instruction().id()))),
                        ColumnSpec.text(
                                "type",
                                "Type",
                                ColumnSpec.FLEXIBLE,
                                told -> told.instruction().typeTitle()),
                        ColumnSpec.text(
                                "significantDate",
                                "Significant",
                                100,
                                told -> told.instruction().significantDate()),
                        ColumnSpec.<Told>text(
                                        "state",
                                        "State",
                                        116,
                                        told -> Words.key(told.turn().state()))
                                .toned(told ->
                                        Optional.of(StatusTone.of(told.turn().state()))),
                        ColumnSpec.<Told>text(
                                        "file",
                                        "File",
                                        170,
                                        told -> told.event().fileName())
                                .linking(told -> Optional.of(
                                        new Place.File(told.instruction().file())))));
    }

    private static DataTable<MeteredDay> days(ScreenContext context) {
        return new DataTable<>(
                context,
                "days",
                "day",
                List.of(
                        ColumnSpec.text("day", "Settlement Day", 130, MeteredDay::day),
                        ColumnSpec.<MeteredDay>text("quality", "Data", 120, each -> Words.key(each.quality()))
                                .toned(each -> Optional.of(DayDialog.tone(each.quality()))),
                        ColumnSpec.<MeteredDay>number(
                                "versions",
                                "Versions",
                                84,
                                each -> each.versions().size()),
                        ColumnSpec.<MeteredDay>text(
                                "senders",
                                "Sent by",
                                ColumnSpec.FLEXIBLE,
                                each -> each.versions().isEmpty()
                                        ? null
                                        : each.versions().stream()
                                                .map(version ->
                                                        version.delivery().collector())
                                                .distinct()
                                                .toList())));
    }

    List<Tab> tabs(Runnable showTimeline) {
        Runnable compare = () -> event.get().ifPresent(chosen -> {
            model.choice.set(new SystemsModel.Choice.OfInstruction(chosen));
            showTimeline.run();
        });
        instructions.with(UiAction.of("before-and-after", "Show before and after", compare)
                .small()
                .unless(event.map(
                        chosen -> chosen.isPresent() ? Optional.empty() : Optional.of("Choose an instruction first.")))
                .button());
        return List.of(
                Widgets.tab("Relationships", relationships),
                Widgets.tab("Its instructions", instructions),
                model.isHalfHourly() ? Widgets.tab("Days", days) : Widgets.tab("Collectors' views", collectors));
    }

    void show(SystemsModel.View view) {
        RelationshipHistory history = view.history();
        event.set(Optional.empty());
        day.set(Optional.empty());
        relationships.show(history.relationships().stream()
                .map(each -> new Held(
                        each,
                        history.shownSpan(each),
                        view.auditTrail()
                                .madeBy(each, Viewer.REGISTRATION_SERVICE, view.knownAt())
                                .map(SystemAuditTrail.Event::instruction)))
                .toList());
        instructions.show(view.events().stream()
                .map(each -> new Told(each, view.turnOf(each)))
                .toList());
        days.show(view.days());
        collectors.show(view.auditTrail().collectorViews(view.knownAt()));
    }
}

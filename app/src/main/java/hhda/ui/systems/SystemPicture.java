package hhda.ui.systems;

import atlantafx.base.theme.Styles;
import hhda.aggregation.settle.MeteredDay;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.request.Request;
import hhda.request.RequestKind;
import hhda.request.RequestTimeline;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.timeline.HistoryPictures;
import hhda.ui.timeline.TimelinePicture;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** What the timeline shows of a view, and the sentence under it, given what is chosen. */
record SystemPicture(ScreenContext context, SystemsModel model, SystemsModel.View view) {
    TimelinePicture picture(Consumer<LocalDate> openDay) {
        SystemsModel.Choice choice = model.choice.get();
        List<TimelinePicture.Marker> markers =
                view.events().stream().map(this::marker).toList();
        if (choice instanceof SystemsModel.Choice.OfInstruction chosen) {
            SystemAuditTrail.Event event = chosen.event();
            SystemAuditTrail.Turn turn = view.turnOf(event);
            RelationshipHistory before =
                    view.auditTrail().at(turn.entry() - 1, event.instruction().viewer());
            return (turn.state() == InstructionState.APPLIED
                            ? HistoryPictures.change(
                                    before,
                                    view.auditTrail()
                                            .at(
                                                    turn.entry(),
                                                    event.instruction().viewer()))
                            : HistoryPictures.request(
                                    before,
                                    event.given(),
                                    view.atFault()
                                            .getOrDefault(event.instruction().id(), List.of())))
                    .with(markers);
        }
        Stream<TimelinePicture.Lane> below = context.workspace().identity().market() == Market.NHH
                ? view.auditTrail().collectors(view.knownAt()).stream()
                        .flatMap(collector -> collectorLanes(collector).stream())
                : Stream.concat(
                        Stream.of(
                                        asked("BM Unit", RequestKind.ALLOCATION, MarketRole.SUPPLIER),
                                        asked("EMR reporting", RequestKind.REPORTING, MarketRole.SUPPLIER),
                                        asked("SVAA reporting", RequestKind.REPORTING, MarketRole.SVAA))
                                .flatMap(List::stream),
                        Stream.of(consumption(openDay)));
        return HistoryPictures.of(view.history(), each -> mark(each, ""), each -> choose(each, ""))
                .with(markers)
                .and(below.toList());
    }

    private List<TimelinePicture.Lane> collectorLanes(String collector) {
        RelationshipHistory own = view.auditTrail().at(view.knownAt(), collector);
        return HistoryPictures.ofCollector(
                collector,
                own,
                each -> own.contradiction(each, view.history()).isPresent()
                        ? TimelinePicture.Mark.DISAGREES
                        : mark(each, collector),
                each -> choose(each, collector));
    }

    private TimelinePicture.Mark mark(Relationship each, String viewer) {
        return model.choice.get().equals(new SystemsModel.Choice.OfBar(each, viewer))
                ? TimelinePicture.Mark.CHOSEN
                : TimelinePicture.Mark.NONE;
    }

    private void choose(Relationship each, String viewer) {
        model.choice.set(new SystemsModel.Choice.OfBar(each, viewer));
    }

    private TimelinePicture.Marker marker(SystemAuditTrail.Event event) {
        Instruction instruction = event.instruction();
        InstructionState state = view.turnOf(event).state();
        SystemsModel.Choice choice = new SystemsModel.Choice.OfInstruction(event);
        boolean chosen = choice.equals(model.choice.get());
        return new TimelinePicture.Marker(
                instruction.significantDate(),
                Long.toString(instruction.number()),
                instruction.title() + ": " + instruction.typeTitle() + ", " + Words.key(state) + ". Significant Date "
                        + Dates.show(instruction.significantDate()),
                StatusTone.of(state),
                !instruction.isRefresh(),
                chosen,
                () -> model.choice.set(chosen ? new SystemsModel.Choice.Nothing() : choice));
    }

    /** Contracts that are in force together need a lane each. Each stretch takes the first lane that is free. */
    private List<TimelinePicture.Lane> asked(String title, RequestKind kind, MarketRole role) {
        List<List<TimelinePicture.Bar>> lanes = new ArrayList<>();
        for (RequestTimeline.Stretch stretch : view.stretches()) {
            if (stretch.request().kind() == kind
                    && stretch.request().sender().role().equals(role)) {
                freeLane(lanes, stretch.days()).add(requestBar(title, stretch));
            }
        }
        return lanes.stream()
                .map(bars -> new TimelinePicture.Lane(title, false, bars))
                .toList();
    }

    private static List<TimelinePicture.Bar> freeLane(List<List<TimelinePicture.Bar>> lanes, DateRange days) {
        for (List<TimelinePicture.Bar> lane : lanes) {
            if (lane.stream().noneMatch(bar -> bar.days().overlaps(days))) {
                return lane;
            }
        }
        List<TimelinePicture.Bar> lane = new ArrayList<>();
        lanes.add(lane);
        return lane;
    }

    private TimelinePicture.Bar requestBar(String title, RequestTimeline.Stretch stretch) {
        Request request = stretch.request();
        String contract = request.value() == null ? "" : ", " + request.value();
        String text = request.kind() == RequestKind.ALLOCATION
                ? Objects.requireNonNull(request.value())
                : "For " + request.sender().id() + contract;
        return new TimelinePicture.Bar(
                stretch.days(),
                text,
                title + ": " + text + " " + stretch.days(),
                "asked",
                TimelinePicture.Mark.NONE,
                day -> context.go(new Place.Request(request.id())));
    }

    /** Neighbouring days of one quality make one bar. */
    private TimelinePicture.Lane consumption(Consumer<LocalDate> openDay) {
        List<TimelinePicture.Bar> bars = new ArrayList<>();
        for (MeteredDay day : view.days()) {
            String text = Words.capitalise(Words.key(day.quality()));
            TimelinePicture.Bar last = bars.isEmpty() ? null : bars.get(bars.size() - 1);
            boolean continues = last != null
                    && last.text().equals(text)
                    && last.days().to().plusDays(1).equals(day.day());
            DateRange days = new DateRange(
                    continues ? bars.remove(bars.size() - 1).days().from() : day.day(), day.day());
            bars.add(new TimelinePicture.Bar(
                    days,
                    text,
                    text + " " + days + ". Choose a day to open it.",
                    "data-" + Words.key(day.quality()),
                    TimelinePicture.Mark.NONE,
                    openDay));
        }
        return new TimelinePicture.Lane("Consumption", false, bars);
    }

    Node caption() {
        SystemsModel.Choice choice = model.choice.get();
        if (choice instanceof SystemsModel.Choice.OfBar bar) {
            Relationship relationship = bar.relationship();
            String disagreement = Optional.of(bar.viewer())
                    .filter(collector -> !collector.isEmpty())
                    .flatMap(collector ->
                            view.auditTrail().at(view.knownAt(), collector).contradiction(relationship, view.history()))
                    .map(theirs -> "The registration service disagrees: it has " + theirs.describe() + ". ")
                    .orElse("");
            return view.auditTrail()
                    .madeBy(relationship, bar.viewer(), view.knownAt())
                    .map(event -> explain(
                            disagreement + Words.capitalise(relationship.describe())
                                    + (relationship.type().isConsumption() ? " (" + relationship.text() + ")" : "")
                                    + " was made at entry "
                                    + view.turnOf(event).entry() + ", on "
                                    + Dates.show(view.turnOf(event).time()) + ", by:",
                            event,
                            Widgets.button(
                                    "Show before and after",
                                    null,
                                    () -> model.choice.set(new SystemsModel.Choice.OfInstruction(event)))))
                    .orElse(new VBox());
        }
        if (choice instanceof SystemsModel.Choice.OfInstruction chosen) {
            SystemAuditTrail.Turn turn = view.turnOf(chosen.event());
            return explain(
                    chosen.event().instruction().typeTitle() + ", " + Words.key(turn.state()) + " at entry "
                            + turn.entry() + " on " + Dates.show(turn.time()) + ". "
                            + (turn.state() == InstructionState.APPLIED
                                    ? "What it added is marked +, and what it removed −."
                                    : "It changed nothing. What is at fault is marked !."),
                    chosen.event(),
                    Widgets.button(
                            "Back to the whole history",
                            null,
                            () -> model.choice.set(new SystemsModel.Choice.Nothing())));
        }
        return Widgets.text(
                view.days().isEmpty()
                        ? "Choose a bar to see what made it, or an instruction to see what it changed."
                        : "Choose a bar to see what made it, an instruction to see what it changed, or a day of consumption to open it.",
                "muted");
    }

    private Node explain(String sentence, SystemAuditTrail.Event event, Button next) {
        Instruction instruction = event.instruction();
        return Widgets.style(
                new VBox(
                        4,
                        Widgets.text(sentence),
                        Widgets.row(
                                Widgets.id(
                                        context.link(instruction.title(), new Place.Instruction(instruction.id())),
                                        "to-instruction"),
                                Widgets.label("in"),
                                Widgets.id(
                                        context.link(event.fileName(), new Place.File(instruction.file())), "to-file"),
                                Widgets.spacer(),
                                Widgets.id(Widgets.style(next, Styles.SMALL), "choice-next"))),
                "panel",
                "sunken");
    }
}

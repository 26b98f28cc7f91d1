package hhda.ui.systems;

import hhda.aggregation.settle.MeteredDay;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.MarketRole;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.Viewer;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.request.Request;
import hhda.request.RequestKind;
import hhda.request.RequestTimeline;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.timeline.HistoryPictures;
import hhda.ui.timeline.TimelinePicture;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** What the timeline shows of a view, and the sentence under it, given what is chosen. */
record SystemPicture(ScreenContext context, SystemsModel model, SystemsModel.View view) {
    TimelinePicture picture(Consumer<LocalDate> openDay) {
        SystemsModel.Choice choice = model.choice.get();
        List<TimelinePicture.Marker> markers =
                view.events().stream().map(this::marker).toList();
        if (choice instanceof SystemsModel.Choice.OfInstruction chosen) {
            return beforeAndAfter(chosen.event()).with(markers);
        }
        TimelinePicture registration = HistoryPictures.of(
                view.history(),
                each -> mark(each, Viewer.REGISTRATION_SERVICE),
                each -> choose(each, Viewer.REGISTRATION_SERVICE));
        return registration.with(markers).and(model.isHalfHourly() ? halfHourlyLanes(openDay) : collectorsLanes());
    }

    /** What an instruction changed or, if it was not applied, what it asked for. */
    private TimelinePicture beforeAndAfter(SystemAuditTrail.Event event) {
        SystemAuditTrail.Turn turn = view.turnOf(event);
        Instruction instruction = event.instruction();
        RelationshipHistory before = view.auditTrail().at(turn.entry() - 1, instruction.viewer());
        if (turn.state() == InstructionState.APPLIED) {
            return HistoryPictures.change(before, view.auditTrail().at(turn.entry(), instruction.viewer()));
        }
        return HistoryPictures.request(before, event.given(), view.atFault().getOrDefault(instruction.id(), List.of()));
    }

    private List<TimelinePicture.Lane> halfHourlyLanes(Consumer<LocalDate> openDay) {
        List<TimelinePicture.Lane> lanes = new ArrayList<>();
        lanes.addAll(requestLanes("BM Unit", RequestKind.ALLOCATION, MarketRole.SUPPLIER));
        lanes.addAll(requestLanes("EMR reporting", RequestKind.REPORTING, MarketRole.SUPPLIER));
        lanes.addAll(requestLanes("SVAA reporting", RequestKind.REPORTING, MarketRole.SVAA));
        lanes.add(consumption(openDay));
        return lanes;
    }

    private List<TimelinePicture.Lane> collectorsLanes() {
        return view.auditTrail().collectors(view.knownAt()).stream()
                .flatMap(collector -> collectorLanes(collector).stream())
                .toList();
    }

    private List<TimelinePicture.Lane> collectorLanes(Viewer.Collector collector) {
        RelationshipHistory own = view.auditTrail().at(view.knownAt(), collector);
        return HistoryPictures.ofCollector(
                collector.id().text(),
                own,
                each -> own.contradiction(each, view.history()).isPresent()
                        ? TimelinePicture.Mark.DISAGREES
                        : mark(each, collector),
                each -> choose(each, collector));
    }

    private TimelinePicture.Mark mark(Relationship each, Viewer viewer) {
        return model.choice.get().equals(new SystemsModel.Choice.OfBar(each, viewer))
                ? TimelinePicture.Mark.CHOSEN
                : TimelinePicture.Mark.NONE;
    }

    private void choose(Relationship each, Viewer viewer) {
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
    private List<TimelinePicture.Lane> requestLanes(String title, RequestKind kind, MarketRole role) {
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
        MeteredDay previous = null;
        for (MeteredDay day : view.days()) {
            String text = Words.capitalise(Words.key(day.quality()));
            boolean continues = previous != null
                    && previous.quality() == day.quality()
                    && previous.day().plusDays(1).equals(day.day());
            previous = day;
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
            return captionOfBar(bar.relationship(), bar.viewer());
        }
        if (choice instanceof SystemsModel.Choice.OfInstruction chosen) {
            return captionOfInstruction(chosen.event());
        }
        return Widgets.text(
                view.days().isEmpty()
                        ? "Choose a bar to see what made it, or an instruction to see what it changed."
                        : "Choose a bar to see what made it, an instruction to see what it changed, or a day of consumption to open it.",
                "muted");
    }

    private Node captionOfBar(Relationship relationship, Viewer viewer) {
        Optional<SystemAuditTrail.Event> madeBy = view.auditTrail().madeBy(relationship, viewer, view.knownAt());
        if (madeBy.isEmpty()) {
            return new VBox();
        }
        SystemAuditTrail.Event event = madeBy.get();
        SystemAuditTrail.Turn turn = view.turnOf(event);
        String disagreement = view.contradiction(relationship, viewer)
                .map(theirs -> "The registration service disagrees: it has " + theirs.describe() + ". ")
                .orElse("");
        String figures = relationship.type().isConsumption() ? " (" + relationship.text() + ")" : "";
        String sentence = disagreement + Words.capitalise(relationship.describe()) + figures + " was made at entry "
                + turn.entry() + ", on " + Dates.show(turn.time()) + ", by:";
        return explain(sentence, event, "Show before and after", new SystemsModel.Choice.OfInstruction(event));
    }

    private Node captionOfInstruction(SystemAuditTrail.Event event) {
        SystemAuditTrail.Turn turn = view.turnOf(event);
        String key = turn.state() == InstructionState.APPLIED
                ? "What it added is marked +, and what it removed −."
                : "It changed nothing. What is at fault is marked !.";
        String sentence = event.instruction().typeTitle() + ", " + Words.key(turn.state()) + " at entry " + turn.entry()
                + " on " + Dates.show(turn.time()) + ". " + key;
        return explain(sentence, event, "Back to the whole history", new SystemsModel.Choice.Nothing());
    }

    private Node explain(
            String sentence, SystemAuditTrail.Event event, String nextLabel, SystemsModel.Choice nextChoice) {
        UiAction next = UiAction.of("choice-next", nextLabel, () -> model.choice.set(nextChoice))
                .small();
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
                                next.button())),
                "panel",
                "sunken");
    }
}

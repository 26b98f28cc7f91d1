package hhda.ui.training;

import hhda.market.Dates;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.InstructionState;
import hhda.training.scenario.ScenarioNarration;
import hhda.training.scenario.ScenarioResult;
import hhda.training.scenario.ScenarioStep;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.timeline.TimelinePicture;
import hhda.ui.timeline.TimelineView;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What each step of the player shows. Where there are two aggregators, they stand side by side. */
record SlideViews(LocalDate today) {
    private static final double GAP = 28;

    static Region question(ScenarioResult played, ScenarioStep slide) {
        VBox box = new VBox(
                18,
                Widgets.text(played.scenario().script().event(), "muted", "lead"),
                Widgets.id(Widgets.text(new ScenarioNarration(played).question(slide), "question"), "question"),
                Widgets.label("Press the right arrow key to reveal the answer.", "muted"));
        return Widgets.style(box, "centred");
    }

    Region of(ScenarioResult played, ScenarioStep slide) {
        ScenarioNarration narration = new ScenarioNarration(played);
        return switch (slide) {
            case EVENT ->
                Widgets.style(
                        new VBox(
                                18,
                                Widgets.text(played.scenario().script().event(), "story-line"),
                                Widgets.label("Metering System " + narration.system(), "muted", "lead")),
                        "centred");
            case DETAILS ->
                Widgets.column(
                        timeline(played, ScenarioPictures.details(played)),
                        Widgets.text(
                                "A row that changes is drawn twice. − marks what the "
                                        + played.scenario().senderKind().noun() + " takes away, and + what it puts in.",
                                "muted"));
            case SIGNIFICANT_DATE ->
                eachInstruction(
                        played,
                        (recipient, decided) -> Stream.of(
                                Widgets.label(
                                        ScenarioNarration.ordinal(recipient, decided)
                                                + Dates.show(decided.content().significantDate()),
                                        "answer"),
                                Widgets.text(narration.whyDate(decided)),
                                table(narration.amendments(decided))));
            case INSTRUCTION ->
                eachInstruction(played, (recipient, decided) -> instruction(narration, recipient, decided));
            case FILE -> each(played, recipient -> file(played, recipient));
            case CHECKS -> eachInstruction(played, (recipient, decided) -> checks(narration, recipient, decided));
            case DELETED ->
                each(
                        played,
                        recipient -> change(
                                played,
                                narration.deleted(recipient),
                                recipient.held(),
                                recipient.difference().removed(),
                                TimelinePicture.Mark.REMOVED));
            case INSERTED ->
                each(
                        played,
                        recipient -> change(
                                played,
                                ScenarioNarration.inserted(recipient),
                                recipient.result(),
                                recipient.difference().added(),
                                TimelinePicture.Mark.ADDED));
            case RESULT -> result(played, narration);
        };
    }

    private static Stream<Node> file(ScenarioResult played, ScenarioResult.Recipient recipient) {
        Node text = recipient.file().isEmpty() ? Widgets.text(ScenarioNarration.NOTHING_SENT) : raw(recipient.file());
        if (!played.whatIf().isNone()) {
            return Stream.of(text, new Region());
        }
        String sentence = recipient.asPrinted()
                ? "The simulator derived what the specification prints."
                : "This is not what the specification prints.";
        return Stream.of(text, verdict(recipient.asPrinted(), sentence));
    }

    private static Region result(ScenarioResult played, ScenarioNarration narration) {
        VBox box = Widgets.column(each(
                played,
                recipient -> Stream.of(
                        verdict(recipient.allApplied() && recipient.asExpected(), narration.verdict(recipient)),
                        table(narration.comparison(
                                recipient, played.recipients().size() == 1)))));
        if (played.whatIf().isNone()) {
            box.getChildren().add(Widgets.text(played.scenario().script().lesson(), "quotation"));
        }
        return box;
    }

    private static Region each(ScenarioResult played, Function<ScenarioResult.Recipient, Stream<Node>> content) {
        return beside(played.recipients().stream()
                .map(recipient -> {
                    VBox box = new VBox(6, Widgets.label(new ScenarioNarration(played).name(recipient), "party"));
                    content.apply(recipient).forEach(box.getChildren()::add);
                    return Widgets.style(box, "for-" + recipient.aggregator());
                })
                .toList());
    }

    private static Region eachInstruction(
            ScenarioResult played, BiFunction<ScenarioResult.Recipient, ScenarioResult.Decided, Stream<Node>> content) {
        return each(
                played,
                recipient -> Stream.of(
                        recipient.instructions().isEmpty()
                                ? Widgets.text(ScenarioNarration.NOTHING_SENT)
                                : beside(recipient.instructions().stream()
                                        .map(decided -> new VBox(
                                                6,
                                                content.apply(recipient, decided)
                                                        .toArray(Node[]::new)))
                                        .toList())));
    }

    private static Region beside(List<? extends Region> columns) {
        GridPane grid = new GridPane(GAP, 0) {
            // The columns are equal, so each needs what the widest does. GridPane would only add them up.
            @Override
            protected double computeMinWidth(double height) {
                return columns.size()
                                * (columns.stream()
                                                .mapToDouble(column -> column.minWidth(-1))
                                                .max()
                                                .orElse(0)
                                        + GAP)
                        - GAP;
            }
        };
        for (Region column : columns) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / columns.size());
            grid.add(column, grid.getColumnConstraints().size(), 0);
            grid.getColumnConstraints().add(share);
        }
        return grid;
    }

    private static Stream<Node> instruction(
            ScenarioNarration narration, ScenarioResult.Recipient recipient, ScenarioResult.Decided decided) {
        // Side by side, ids would shrink the type, and the legend has them.
        boolean alone = narration.played().recipients().size() == 1
                && recipient.instructions().size() == 1;
        return Stream.of(
                Widgets.text(
                        ScenarioNarration.ordinal(recipient, decided).replace(": ", "\n")
                                + narration.heading(decided.content()),
                        "subheading"),
                Widgets.text(ScenarioNarration.whyContent(decided), "muted"),
                table(narration.table(decided.content().relationships(), alone)));
    }

    private static Stream<Node> checks(
            ScenarioNarration narration, ScenarioResult.Recipient recipient, ScenarioResult.Decided decided) {
        Stream<Node> marks = narration.checks(decided).stream().flatMap(mark -> {
            boolean passed = mark.reasons().isEmpty();
            Label line = Widgets.text(
                    (passed ? "" : "Failed: ") + mark.checkpoint().title(),
                    "checkpoint",
                    (passed ? StatusTone.GOOD : StatusTone.BAD).style());
            line.setGraphic((passed ? StatusTone.GOOD : StatusTone.BAD).icon());
            line.setAccessibleText(
                    (passed ? "Passed: " : "Failed: ") + mark.checkpoint().title());
            return Stream.<Node>concat(
                    Stream.of(line), mark.reasons().stream().map(reason -> Widgets.text(reason, "why-not")));
        });
        Node outcome = verdict(
                decided.state() == InstructionState.APPLIED,
                Words.capitalise(ScenarioNarration.ordinal(recipient, decided)
                        + (decided.state() == InstructionState.APPLIED
                                ? "every check passes, so it is applied."
                                : "it fails, and nothing changes.")));
        return Stream.concat(
                Stream.concat(Stream.of(outcome), marks),
                decided.remarks().stream().map(remark -> Widgets.callout(remark, StatusTone.INFO)));
    }

    private Stream<Node> change(
            ScenarioResult played,
            String sentence,
            RelationshipHistory history,
            List<Relationship> changed,
            TimelinePicture.Mark mark) {
        if (!history.isEmpty()) {
            return Stream.of(
                    Widgets.text(sentence), timeline(played, ScenarioPictures.held(played, history, changed, mark)));
        }
        String verb = mark == TimelinePicture.Mark.REMOVED ? "had" : "has";
        String advice = "The aggregator " + verb + " nothing from the "
                + played.scenario().senderKind().noun() + " for this Metering System.";
        return Stream.of(
                Widgets.text(sentence), Widgets.style(Widgets.empty(Feather.CIRCLE, "Not held", advice), "panel"));
    }

    private TimelineView timeline(ScenarioResult played, TimelinePicture picture) {
        TimelineView timeline = new TimelineView(today, false);
        timeline.setFocusTraversable(false);
        timeline.show(picture);
        timeline.lookAt(ScenarioPictures.days(played));
        return timeline;
    }

    private static Node verdict(boolean good, String sentence) {
        return Widgets.callout(sentence, good ? StatusTone.GOOD : StatusTone.BAD);
    }

    private static Node raw(String text) {
        Label label = Widgets.label(text.strip(), "raw", "panel", "sunken");
        label.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    private static Node table(ScenarioNarration.Rows rows) {
        GridPane grid = new GridPane();
        if (rows.cells().isEmpty()) {
            return grid;
        }
        for (int i = 0; i < rows.headings().size(); i++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setHgrow(Priority.ALWAYS);
            grid.getColumnConstraints().add(column);
        }
        grid.addRow(0, cells(rows.headings(), "muted"));
        rows.cells().forEach(row -> grid.addRow(grid.getRowCount(), cells(row, "value")));
        return grid;
    }

    private static Node[] cells(List<String> texts, String style) {
        return texts.stream()
                .map(text -> {
                    Label cell =
                            Widgets.label(text, "slide-cell", text.equals(ScenarioNarration.ABSENT) ? "muted" : style);
                    cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
                    cell.setMinWidth(Region.USE_PREF_SIZE);
                    return cell;
                })
                .toArray(Node[]::new);
    }
}

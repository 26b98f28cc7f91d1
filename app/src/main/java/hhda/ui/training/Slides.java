package hhda.ui.training;

import hhda.market.Dates;
import hhda.market.Words;
import hhda.registration.history.History;
import hhda.registration.history.Relationship;
import hhda.registration.instruction.InstructionState;
import hhda.training.scenario.Narration;
import hhda.training.scenario.Played;
import hhda.training.scenario.Slide;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import hhda.ui.timeline.Picture;
import hhda.ui.timeline.Timeline;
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
record Slides(LocalDate today) {
    private static final double GAP = 28;

    static Region question(Played played, Slide slide) {
        VBox box = new VBox(
                18,
                Ui.text(played.scenario().script().event(), "muted", "lead"),
                Ui.id(Ui.text(new Narration(played).question(slide), "question"), "question"),
                Ui.label("Press the right arrow key to reveal the answer.", "muted"));
        return Ui.style(box, "centred");
    }

    Region of(Played played, Slide slide) {
        Narration narration = new Narration(played);
        return switch (slide) {
            case EVENT ->
                Ui.style(
                        new VBox(
                                18,
                                Ui.text(played.scenario().script().event(), "story-line"),
                                Ui.label("Metering System " + narration.system(), "muted", "lead")),
                        "centred");
            case DETAILS ->
                Ui.column(
                        timeline(played, PlayPictures.details(played)),
                        Ui.text(
                                "A row that changes is drawn twice. − marks what the "
                                        + played.scenario().keeper().noun() + " takes away, and + what it puts in.",
                                "muted"));
            case SIGNIFICANT_DATE ->
                eachInstruction(
                        played,
                        (recipient, decided) -> Stream.of(
                                Ui.label(
                                        Narration.ordinal(recipient, decided)
                                                + Dates.show(decided.content().significantDate()),
                                        "answer"),
                                Ui.text(narration.whyDate(decided)),
                                table(narration.amendments(decided))));
            case INSTRUCTION ->
                eachInstruction(played, (recipient, decided) -> instruction(narration, recipient, decided));
            case FILE ->
                each(
                        played,
                        recipient -> Stream.of(
                                recipient.file().isEmpty() ? Ui.text(Narration.NOTHING_SENT) : raw(recipient.file()),
                                played.whatIf().isNone()
                                        ? verdict(
                                                recipient.asPrinted(),
                                                recipient.asPrinted()
                                                        ? "The simulator derived what the specification prints."
                                                        : "This is not what the specification prints.")
                                        : new Region()));
            case CHECKS -> eachInstruction(played, (recipient, decided) -> checks(narration, recipient, decided));
            case DELETED ->
                each(
                        played,
                        recipient -> change(
                                played,
                                narration.deleted(recipient),
                                recipient.held(),
                                recipient.difference().removed(),
                                Picture.Mark.REMOVED));
            case INSERTED ->
                each(
                        played,
                        recipient -> change(
                                played,
                                Narration.inserted(recipient),
                                recipient.result(),
                                recipient.difference().added(),
                                Picture.Mark.ADDED));
            case RESULT -> result(played, narration);
        };
    }

    private static Region result(Played played, Narration narration) {
        VBox box = Ui.column(each(
                played,
                recipient -> Stream.of(
                        verdict(recipient.allApplied() && recipient.asExpected(), narration.verdict(recipient)),
                        table(narration.comparison(
                                recipient, played.recipients().size() == 1)))));
        if (played.whatIf().isNone()) {
            box.getChildren().add(Ui.text(played.scenario().script().lesson(), "quotation"));
        }
        return box;
    }

    private static Region each(Played played, Function<Played.Recipient, Stream<Node>> content) {
        return beside(played.recipients().stream()
                .map(recipient -> {
                    VBox box = new VBox(6, Ui.label(new Narration(played).name(recipient), "party"));
                    content.apply(recipient).forEach(box.getChildren()::add);
                    return Ui.style(box, "for-" + recipient.aggregator());
                })
                .toList());
    }

    private static Region eachInstruction(
            Played played, BiFunction<Played.Recipient, Played.Decided, Stream<Node>> content) {
        return each(
                played,
                recipient -> Stream.of(
                        recipient.instructions().isEmpty()
                                ? Ui.text(Narration.NOTHING_SENT)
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

    private static Stream<Node> instruction(Narration narration, Played.Recipient recipient, Played.Decided decided) {
        // Side by side, ids would shrink the type, and the legend has them.
        boolean alone = narration.played().recipients().size() == 1
                && recipient.instructions().size() == 1;
        return Stream.of(
                Ui.text(
                        Narration.ordinal(recipient, decided).replace(": ", "\n")
                                + narration.heading(decided.content()),
                        "subheading"),
                Ui.text(Narration.whyContent(decided), "muted"),
                table(narration.table(decided.content().relationships(), alone)));
    }

    private static Stream<Node> checks(Narration narration, Played.Recipient recipient, Played.Decided decided) {
        Stream<Node> marks = narration.checks(decided).stream().flatMap(mark -> {
            boolean passed = mark.reasons().isEmpty();
            Label line = Ui.text(
                    (passed ? "" : "Failed: ") + mark.checkpoint().title(),
                    "checkpoint",
                    (passed ? Tone.GOOD : Tone.BAD).style());
            line.setGraphic((passed ? Tone.GOOD : Tone.BAD).icon());
            line.setAccessibleText(
                    (passed ? "Passed: " : "Failed: ") + mark.checkpoint().title());
            return Stream.<Node>concat(
                    Stream.of(line), mark.reasons().stream().map(reason -> Ui.text(reason, "why-not")));
        });
        Node outcome = verdict(
                decided.state() == InstructionState.APPLIED,
                Words.capitalise(Narration.ordinal(recipient, decided)
                        + (decided.state() == InstructionState.APPLIED
                                ? "every check passes, so it is applied."
                                : "it fails, and nothing changes.")));
        return Stream.concat(
                Stream.concat(Stream.of(outcome), marks),
                decided.remarks().stream().map(remark -> Ui.callout(remark, Tone.INFO)));
    }

    private Stream<Node> change(
            Played played, String sentence, History history, List<Relationship> changed, Picture.Mark mark) {
        return Stream.of(
                Ui.text(sentence),
                history.isEmpty()
                        ? Ui.style(
                                Ui.empty(
                                        Feather.CIRCLE,
                                        "Not held",
                                        "The aggregator " + (mark == Picture.Mark.REMOVED ? "had" : "has")
                                                + " nothing from the "
                                                + played.scenario().keeper().noun() + " for this Metering System."),
                                "panel")
                        : timeline(played, PlayPictures.held(played, history, changed, mark)));
    }

    private Timeline timeline(Played played, Picture picture) {
        Timeline timeline = new Timeline(today, false);
        timeline.setFocusTraversable(false);
        timeline.show(picture);
        timeline.lookAt(PlayPictures.days(played));
        return timeline;
    }

    private static Node verdict(boolean good, String sentence) {
        return Ui.callout(sentence, good ? Tone.GOOD : Tone.BAD);
    }

    private static Node raw(String text) {
        Label label = Ui.label(text.strip(), "raw", "panel", "sunken");
        label.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    private static Node table(Narration.Rows rows) {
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
                    Label cell = Ui.label(text, "slide-cell", text.equals(Narration.ABSENT) ? "muted" : style);
                    cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
                    cell.setMinWidth(Region.USE_PREF_SIZE);
                    return cell;
                })
                .toArray(Node[]::new);
    }
}

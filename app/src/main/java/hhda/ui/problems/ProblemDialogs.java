package hhda.ui.problems;

import hhda.market.Dates;
import hhda.market.Words;
import hhda.registration.instruction.Instruction;
import hhda.registration.problem.FailureReport;
import hhda.registration.problem.LoggedReason;
import hhda.registration.problem.RefreshFailure;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The problem log's actions, each asking for its explanation. */
record ProblemDialogs(ScreenContext context, ProblemsModel model) {
    private static final int LISTED = 300;

    /** The instructions to act on. Their ids may have to be read, so they are fetched with the work. */
    record Target(int count, Supplier<List<Long>> ids) {
        static Target of(Collection<Long> ids) {
            return new Target(ids.size(), () -> List.copyOf(ids));
        }

        @Override
        public String toString() {
            return Words.count(count, "instruction");
        }
    }

    void reprocess(Target target) {
        ask(
                "Reprocess " + target,
                "Each is tried again at once, unless a later instruction has overtaken it.",
                "Reprocess",
                target,
                ProblemsModel.LogAction.REPROCESS);
    }

    void resend(Target target) {
        ask(
                "Ask for a resend of " + target,
                "The next failure report tells the agent the reasons that we cannot resolve.",
                "Mark for resending",
                target,
                ProblemsModel.LogAction.RESEND);
    }

    void resendFailures(long refresh, int count, Supplier<List<RefreshFailure>> chosen) {
        ask(
                "Ask for a resend of " + Words.count(count, "Metering System"),
                "The next failure report tells the agent why the refresh failed for them.",
                "Mark for resending",
                Target.of(List.of(refresh)),
                ProblemsModel.LogAction.resendOnly(chosen));
    }

    void decide(Instruction refresh, boolean accept) {
        new FormDialog(
                        context.dialogs(),
                        (accept ? "Accept" : "Discard") + " the refresh from "
                                + refresh.source().id())
                .text((accept
                                ? "It is applied to every Metering System that it did not fail for. The others stay in the log as Refresh Failures."
                                : "Nothing of it is applied.")
                        + " Later instructions are then processed.")
                .explained(
                        context,
                        accept ? "Accept refresh" : "Discard refresh",
                        reason -> model.decide(refresh, accept, reason));
    }

    void acknowledge(Instruction refresh) {
        ask(
                "Acknowledge the refresh from " + refresh.source().id(),
                "This takes it off Today. The appointments stay ended: only another instruction from the agent brings them back.",
                "Acknowledge",
                Target.of(List.of(refresh.id())),
                ProblemsModel.LogAction.ACKNOWLEDGE);
    }

    void unmark(Target target) {
        ask(
                "Take back the marks on " + target,
                "A request that has gone to the agent stays on record.",
                "Take back marks",
                target,
                ProblemsModel.LogAction.UNMARK);
    }

    void note(Target target) {
        ask(
                "Add a note to " + target,
                "The note cannot be changed afterwards.",
                "Add note",
                target,
                ProblemsModel.LogAction.NOTE);
    }

    void resolve(Target target, Predicate<LoggedReason> which, LoggedReason.Resolution resolution) {
        ask(
                "Record that the reason " + resolution.phrase(),
                "For " + target + ". Only reasons that are for the agent to resolve go in a failure report.",
                "Record",
                target,
                ProblemsModel.LogAction.resolve(which, resolution));
    }

    private void ask(String title, String text, String verb, Target target, ProblemsModel.LogAction action) {
        new FormDialog(context.dialogs(), title)
                .text(text)
                .explained(
                        context,
                        verb,
                        reason -> model.act(
                                target.ids(),
                                action,
                                reason,
                                refusals -> Platform.runLater(() -> showRefusals(refusals))));
    }

    private void showRefusals(List<String> refusals) {
        context.dialogs()
                .tell(
                        Words.count(refusals.size(), "instruction was", "instructions were") + " left as before",
                        list(refusals.stream().map(Widgets::text)));
    }

    void sendReports() {
        model.previewReports(reports -> new FormDialog(context.dialogs(), "Send failure reports")
                .width(720)
                .text("One D0023 for each agent goes to the outbox. No request is sent twice.")
                .add(Widgets.id(list(reports.stream().flatMap(ProblemDialogs::preview)), "preview"))
                .changing(context, "Write " + Words.count(reports.size(), "report"), model::sendReports));
    }

    private static Stream<Label> preview(FailureReport report) {
        Label heading = Widgets.label(
                "To " + report.agent().id() + ": " + Words.count(report.lines().size(), "instruction"), "subheading");
        Stream<Label> instructions = report.systems().entrySet().stream().flatMap(system -> {
            String subject = system.getKey() + " from " + Dates.show(FailureReport.earliest(system.getValue()));
            return system.getValue().stream()
                    .map(line -> Widgets.text(subject + ", instruction "
                            + line.tracked().instruction().number() + indented(line.reasons())));
        });
        return Stream.concat(Stream.of(heading), instructions);
    }

    private static String indented(List<LoggedReason> reasons) {
        return reasons.stream()
                .map(reason -> "\n    " + reason.code() + "  " + reason.reason().sentence())
                .collect(Collectors.joining());
    }

    private static Node list(Stream<Label> lines) {
        VBox box = Widgets.style(new VBox(6, lines.limit(LISTED).toArray(Node[]::new)), "panel", "sunken");
        if (box.getChildren().size() == LISTED) {
            box.getChildren().add(Widgets.label("… and more.", "muted"));
        }
        ScrollPane pane = Widgets.scroll(box);
        pane.setFitToHeight(true);
        pane.setPrefViewportHeight(260);
        return pane;
    }
}

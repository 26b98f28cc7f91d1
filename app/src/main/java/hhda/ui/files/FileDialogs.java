package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.FileMove;
import hhda.exchange.sources.ResolutionPlan;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.SourceService;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;

/** The small interventions, each asking for its explanation. */
record FileDialogs(ScreenContext context, FilesModel model) {
    void move(ReceivedFile file, FileMove move) {
        new FormDialog(
                        context.dialogs(),
                        "Flow " + move.flow() + ": " + Words.key(move.from()) + " to " + Words.key(move.to()))
                .text(new ResolutionPlan.MoveFile(file, move).describe())
                .explained(context, "Move to " + Words.key(move.to()), reason -> model.move(file, move, reason));
    }

    void setEnabled(Participant source, boolean enabled) {
        String verb = (enabled ? "Enable " : "Disable ") + source;
        new FormDialog(context.dialogs(), verb)
                .text(
                        enabled
                                ? "Its files in receipt are processed at once."
                                : "Its files wait in receipt until it is enabled again, and can be moved meanwhile.")
                .explained(context, verb, reason -> model.setEnabled(source, enabled, reason));
    }

    void start(Optional<SourceService.State> known) {
        TextField source = Widgets.id(
                Widgets.width(
                        new TextField(known.map(state -> state.participant().toString())
                                .orElse("P:")),
                        140),
                "start-source");
        TextField file = Widgets.id(
                Widgets.width(
                        new TextField(known.map(
                                        state -> Long.toString(state.sequence().nextExpected()))
                                .orElse("")),
                        140),
                "start-file");
        TextField instruction = Widgets.id(
                Widgets.width(
                        new TextField(known.map(state -> Long.toString(state.nextInstruction()))
                                .orElse("")),
                        140),
                "start-instruction");
        source.setDisable(known.isPresent());
        new FormDialog(context.dialogs(), "Starting numbers")
                .text(
                        "When you take a portfolio on, its agent's numbering is already under way. Ask the agent for the next numbers.")
                .add(Widgets.row(
                        Widgets.labelled("Source, such as P:LOND", source),
                        Widgets.labelled("Next file", file),
                        Widgets.labelled("Next instruction", instruction)))
                .focus(known.isPresent() ? file : source)
                .explained(
                        context,
                        "Set numbers",
                        reason -> model.start(
                                Participant.parse(source.getText()),
                                FormDialog.number(file, "The next file"),
                                FormDialog.number(instruction, "The next instruction"),
                                reason));
    }

    void requestRefresh(Participant source) {
        CheckBox full = new CheckBox("A full refresh, and not only of some Metering Systems");
        full.setSelected(true);
        new FormDialog(context.dialogs(), "Refresh request to " + source)
                .text("A refresh is asked for by hand, outside this program. Record here that you have asked.")
                .add(full)
                .explained(
                        context, "Record request", reason -> model.requestRefresh(source, full.isSelected(), reason));
    }
}

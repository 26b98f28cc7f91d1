package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.Move;
import hhda.exchange.sources.Plan;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.ui.kit.Context;
import hhda.ui.kit.Form;
import hhda.ui.kit.widget.Ui;
import hhda.workspace.SourceDesk;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;

/** The small interventions, each asking for its explanation. */
record FileDialogs(Context context, FilesModel model) {
    void move(ReceivedFile file, Move move) {
        new Form(
                        context.dialogs(),
                        "Flow " + move.flow() + ": " + Words.key(move.from()) + " to " + Words.key(move.to()))
                .text(new Plan.MoveFile(file, move).describe())
                .explained(context, "Move to " + Words.key(move.to()), reason -> model.move(file, move, reason));
    }

    void setEnabled(Participant source, boolean enabled) {
        String verb = (enabled ? "Enable " : "Disable ") + source;
        new Form(context.dialogs(), verb)
                .text(
                        enabled
                                ? "Its files in receipt are processed at once."
                                : "Its files wait in receipt until it is enabled again, and can be moved meanwhile.")
                .explained(context, verb, reason -> model.setEnabled(source, enabled, reason));
    }

    void start(Optional<SourceDesk.State> known) {
        TextField source = Ui.id(
                Ui.width(
                        new TextField(known.map(state -> state.participant().toString())
                                .orElse("P:")),
                        140),
                "start-source");
        TextField file = Ui.id(
                Ui.width(
                        new TextField(known.map(
                                        state -> Long.toString(state.sequence().nextExpected()))
                                .orElse("")),
                        140),
                "start-file");
        TextField instruction = Ui.id(
                Ui.width(
                        new TextField(known.map(state -> Long.toString(state.nextInstruction()))
                                .orElse("")),
                        140),
                "start-instruction");
        source.setDisable(known.isPresent());
        new Form(context.dialogs(), "Starting numbers")
                .text(
                        "When you take a portfolio on, its agent's numbering is already under way. Ask the agent for the next numbers.")
                .add(Ui.row(
                        Ui.labelled("Source, such as P:LOND", source),
                        Ui.labelled("Next file", file),
                        Ui.labelled("Next instruction", instruction)))
                .focus(known.isPresent() ? file : source)
                .explained(
                        context,
                        "Set numbers",
                        reason -> model.start(
                                Participant.parse(source.getText()),
                                Form.number(file, "The next file"),
                                Form.number(instruction, "The next instruction"),
                                reason));
    }

    void requestRefresh(Participant source) {
        CheckBox full = new CheckBox("A full refresh, and not only of some Metering Systems");
        full.setSelected(true);
        new Form(context.dialogs(), "Refresh request to " + source)
                .text("A refresh is asked for by hand, outside this program. Record here that you have asked.")
                .add(full)
                .explained(
                        context, "Record request", reason -> model.requestRefresh(source, full.isSelected(), reason));
    }
}

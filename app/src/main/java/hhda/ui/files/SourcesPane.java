package hhda.ui.files;

import hhda.exchange.Area;
import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.Sequence;
import hhda.market.Participant;
import hhda.market.Role;
import hhda.market.Words;
import hhda.registration.store.RefreshStanding;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.widget.Facts;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import hhda.workspace.SourceDesk;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Each sender of instruction files: its state, the numbers expected, and a strip of those that it has used. */
final class SourcesPane {
    /** Older numbers are left off the strip unless something is wrong with them. */
    private static final int RECENT = 24;

    private final VBox cards = Ui.column();
    private final VBox pane;

    SourcesPane(Context context, FilesModel model, FileDialogs dialogs) {
        pane = Ui.style(
                Ui.column(
                        Ui.row(
                                Ui.label(
                                        "Instruction files are processed in strict order for each source. A fault disables the source until you have resolved it.",
                                        "muted"),
                                Ui.spacer(),
                                context.forAnalysts(Ui.id(
                                        Ui.button(
                                                "Take on a source…",
                                                Feather.PLUS,
                                                () -> dialogs.start(Optional.empty())),
                                        "take-on"))),
                        Ui.grow(Ui.scroll(cards))),
                "tab-body");
        model.sources.subscribe(sources -> {
            cards.getChildren()
                    .setAll(sources.stream()
                            .sorted(Comparator.comparing(SourceDesk.State::enabled))
                            .map(source -> card(context, source, dialogs))
                            .toList());
            if (sources.isEmpty()) {
                cards.getChildren()
                        .add(
                                Ui.empty(
                                        Feather.RADIO,
                                        "No sources yet",
                                        "A source appears with its first D0209. If its numbers do not start from 1, take it on first."));
            }
        });
    }

    Node node() {
        return pane;
    }

    private static Node card(Context context, SourceDesk.State source, FileDialogs dialogs) {
        RefreshStanding refresh = source.refresh();
        VBox right = Ui.width(
                Ui.column(
                        new Facts(1)
                                .with("Last full refresh", refresh.lastFull())
                                .with("Refresh requested", refresh.requested())
                                .with("Next due by", refresh.dueBy()),
                        Ui.row(
                                context.forAnalysts(Ui.id(
                                        Ui.button(
                                                "Record a request…",
                                                null,
                                                () -> dialogs.requestRefresh(source.participant())),
                                        "refresh-" + source.participant().id())),
                                context.forAnalysts(
                                        Ui.button("Set numbers…", null, () -> dialogs.start(Optional.of(source)))))),
                300);
        VBox left = Ui.grow(summary(context, source, dialogs));
        refresh.warning(context.facts().today())
                .ifPresent(warning ->
                        left.getChildren().add(Ui.callout(warning + " Ask the agent for one.", Tone.WARNING)));
        // A collector sends no refreshes.
        right.setVisible(source.participant().role().equals(Role.SMRA));
        return Ui.style(new HBox(28, left, right), "panel");
    }

    static VBox summary(Context context, SourceDesk.State source, FileDialogs dialogs) {
        Participant who = source.participant();
        return Ui.column(
                Ui.row(
                        Ui.label(who.toString(), "subheading"),
                        Ui.badge(source.enabled() ? "Enabled" : "Disabled", source.enabled() ? Tone.GOOD : Tone.BAD),
                        Ui.spacer(),
                        context.forAnalysts(Ui.id(
                                Ui.button(
                                        source.enabled() ? "Disable…" : "Enable…",
                                        null,
                                        () -> dialogs.setEnabled(who, !source.enabled())),
                                "switch-" + who.id()))),
                Ui.label(
                        "Expects file " + source.sequence().nextExpected() + " and instruction "
                                + source.nextInstruction() + " next.",
                        "muted"),
                strip(context, source.sequence()));
    }

    private static Node strip(Context context, Sequence sequence) {
        List<Sequence.Slot> slots = sequence.strip();
        FlowPane strip = Ui.style(new FlowPane(4, 4), "strip");
        if (slots.size() > RECENT) {
            strip.getChildren().add(Ui.label("…", "muted"));
        }
        for (int i = 0; i < slots.size(); i++) {
            Sequence.Slot slot = slots.get(i);
            if (i >= slots.size() - RECENT || slot.files().stream().anyMatch(file -> file.area() == Area.RECEIPT)) {
                strip.getChildren().add(chip(context, slot));
            }
        }
        return strip;
    }

    private static Node chip(Context context, Sequence.Slot slot) {
        if (slot.files().isEmpty()) {
            return Ui.label(slot.numbers() + " missing", "chip", "gap");
        }
        // Of several files with one number, the one that most needs the analyst.
        ReceivedFile file = slot.files().stream()
                .min(Comparator.comparingInt(each -> List.of(Area.ERROR, Area.RECEIPT, Area.VALID, Area.CORRUPT)
                        .indexOf(each.area())))
                .orElseThrow();
        Tone tone = Tone.of(file.area());
        Button chip = Ui.style(
                Ui.button(
                        slot.numbers() + (slot.isDuplicate() ? " duplicated" : ""),
                        null,
                        () -> context.go(new Place.File(file.id()))),
                "chip",
                tone.style());
        chip.setGraphic(tone.icon());
        String story = slot.files().stream()
                .map(each -> each.arrival().name() + " is in " + Words.key(each.area()))
                .collect(Collectors.joining("\n"));
        Ui.tip(chip, story);
        chip.setAccessibleText("File " + slot.numbers() + ": " + story);
        return chip;
    }
}

package hhda.ui.files;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.FileSequence;
import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.registration.problem.RefreshSchedule;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.SourceService;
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

    private final VBox cards = Widgets.column();
    private final VBox pane;

    SourcesPane(ScreenContext context, FilesModel model, FileDialogs dialogs) {
        pane = Widgets.style(
                Widgets.column(
                        Widgets.row(
                                Widgets.label(
                                        "Instruction files are processed in strict order for each source. A fault disables the source until you have resolved it.",
                                        "muted"),
                                Widgets.spacer(),
                                UiAction.of("take-on", "Take on a source…", () -> dialogs.start(Optional.empty()))
                                        .icon(Feather.PLUS)
                                        .unless(context.whyCannotChange())
                                        .button()),
                        Widgets.grow(Widgets.scroll(cards))),
                "tab-body");
        model.sources.subscribe(sources -> {
            cards.getChildren()
                    .setAll(sources.stream()
                            .sorted(Comparator.comparing(SourceService.State::enabled))
                            .map(source -> card(context, source, dialogs))
                            .toList());
            if (sources.isEmpty()) {
                cards.getChildren()
                        .add(
                                Widgets.empty(
                                        Feather.RADIO,
                                        "No sources yet",
                                        "A source appears with its first D0209. If its numbers do not start from 1, take it on first."));
            }
        });
    }

    Node node() {
        return pane;
    }

    private static Node card(ScreenContext context, SourceService.State source, FileDialogs dialogs) {
        RefreshSchedule refresh = source.refresh();
        VBox right = Widgets.width(
                Widgets.column(
                        new DetailGrid(1)
                                .with("Last full refresh", refresh.lastFull())
                                .with("Refresh requested", refresh.requested())
                                .with("Next due by", refresh.dueBy()),
                        Widgets.row(
                                UiAction.of(
                                                "refresh-"
                                                        + source.participant().id(),
                                                "Record a request…",
                                                () -> dialogs.requestRefresh(source.participant()))
                                        .unless(context.whyCannotChange())
                                        .button(),
                                UiAction.of("Set numbers…", () -> dialogs.start(Optional.of(source)))
                                        .unless(context.whyCannotChange())
                                        .button())),
                300);
        VBox left = Widgets.grow(summary(context, source, dialogs));
        refresh.warning(context.state().today())
                .ifPresent(warning -> left.getChildren()
                        .add(Widgets.callout(warning + " Ask the agent for one.", StatusTone.WARNING)));
        // A collector sends no refreshes.
        right.setVisible(source.participant().role().equals(MarketRole.SMRA));
        return Widgets.style(new HBox(28, left, right), "panel");
    }

    static VBox summary(ScreenContext context, SourceService.State source, FileDialogs dialogs) {
        Participant who = source.participant();
        return Widgets.column(
                Widgets.row(
                        Widgets.label(who.toString(), "subheading"),
                        Widgets.badge(
                                source.enabled() ? "Enabled" : "Disabled",
                                source.enabled() ? StatusTone.GOOD : StatusTone.BAD),
                        Widgets.spacer(),
                        UiAction.of(
                                        "switch-" + who.id(),
                                        source.enabled() ? "Disable…" : "Enable…",
                                        () -> dialogs.setEnabled(who, !source.enabled()))
                                .unless(context.whyCannotChange())
                                .button()),
                Widgets.label(
                        "Expects file " + source.sequence().nextExpected() + " and instruction "
                                + source.nextInstruction() + " next.",
                        "muted"),
                strip(context, source.sequence()));
    }

    private static Node strip(ScreenContext context, FileSequence sequence) {
        List<FileSequence.Slot> slots = sequence.strip();
        FlowPane strip = Widgets.style(new FlowPane(4, 4), "strip");
        if (slots.size() > RECENT) {
            strip.getChildren().add(Widgets.label("…", "muted"));
        }
        for (int i = 0; i < slots.size(); i++) {
            FileSequence.Slot slot = slots.get(i);
            if (i >= slots.size() - RECENT || slot.files().stream().anyMatch(file -> file.area() == FileArea.RECEIPT)) {
                strip.getChildren().add(chip(context, slot));
            }
        }
        return strip;
    }

    private static Node chip(ScreenContext context, FileSequence.Slot slot) {
        if (slot.files().isEmpty()) {
            return Widgets.label(slot.numbers() + " missing", "chip", "gap");
        }
        // Of several files with one number, the one that most needs the analyst.
        ReceivedFile file = slot.files().stream()
                .min(Comparator.comparingInt(
                        each -> List.of(FileArea.ERROR, FileArea.RECEIPT, FileArea.VALID, FileArea.CORRUPT)
                                .indexOf(each.area())))
                .orElseThrow();
        StatusTone tone = StatusTone.of(file.area());
        Button chip = UiAction.of(
                        slot.numbers() + (slot.isDuplicate() ? " duplicated" : ""),
                        () -> context.go(new Place.File(file.id())))
                .style("chip", tone.style())
                .plainButton();
        chip.setGraphic(tone.icon());
        String story = slot.files().stream()
                .map(each -> each.arrival().name() + " is in " + Words.key(each.area()))
                .collect(Collectors.joining("\n"));
        Widgets.tip(chip, story);
        chip.setAccessibleText("File " + slot.numbers() + ": " + story);
        return chip;
    }
}

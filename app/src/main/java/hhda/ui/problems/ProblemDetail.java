package hhda.ui.problems;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionStatus;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.InstructionRemark;
import hhda.registration.problem.LoggedReason;
import hhda.registration.rules.RuleBreach;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.LedgerNotes;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** One instruction: the log's items for it, its reasons, and what it says beside what is held. */
final class ProblemDetail {

    private final ScreenContext context;
    private final ProblemsModel model;
    private final ProblemDialogs dialogs;
    private final StackPane pane = Widgets.style(new StackPane(), "detail");

    ProblemDetail(ScreenContext context, ProblemsModel model, ProblemDialogs dialogs) {
        this.context = context;
        this.model = model;
        this.dialogs = dialogs;
        model.detail.subscribe(detail -> pane.getChildren()
                .setAll(detail.map(this::build)
                        .orElse(Widgets.empty(
                                Feather.LIST,
                                "No instruction chosen",
                                "Choose one to see why it failed, beside what is held."))));
    }

    Node node() {
        return pane;
    }

    private Node build(ProblemsModel.Detail detail) {
        InstructionWithStatus tracked = detail.tracked();
        Instruction instruction = tracked.instruction();
        InstructionStatus status = tracked.status();
        VBox body = Widgets.style(Widgets.column(facts(detail)), "scroll-body");
        if (detail.shortRefresh().isPresent()) {
            Node acknowledge = change(
                            "acknowledge", "Acknowledge…", Feather.CHECK, () -> dialogs.acknowledge(instruction))
                    .button();
            body.getChildren()
                    .add(Widgets.id(
                            Widgets.callout(detail.shortRefresh().get().sentence(), StatusTone.BAD, acknowledge),
                            "short-refresh"));
        }
        if (!status.state().isProblem() && status.note() != null) {
            body.getChildren().add(Widgets.callout(status.note(), StatusTone.of(status.state())));
        }
        if (status.state().isProblem()) {
            detail.whyCannotReprocess()
                    .ifPresent(why ->
                            body.getChildren().add(Widgets.id(Widgets.callout(why, StatusTone.INFO), "reprocess-bar")));
        }
        if (tracked.hasRefreshFailures()) {
            body.getChildren().add(RefreshFailuresPane.of(context, model, dialogs, instruction.id()));
        }
        VBox comparison = new VBox();
        Consumer<String> compare = mpan -> model.compare(
                detail,
                mpan,
                found -> comparison
                        .getChildren()
                        .setAll(RelationshipComparisonPane.of(
                                found, context.state().today())));
        List<LoggedReason> shown = detail.reasonsInFull();
        shown.forEach(reason -> body.getChildren().add(reason(detail, reason, compare)));
        if (detail.reasonCount() > shown.size()) {
            body.getChildren().add(allReasons(instruction));
        }
        if (detail.remarkCount() > 0 && instruction.isRefresh()) {
            body.getChildren().add(remarks(instruction));
        }
        detail.firstMpan().ifPresent(compare);
        body.getChildren().addAll(comparison, Widgets.label("History", "subheading"), LedgerNotes.of(detail.history()));
        return Widgets.column(
                Widgets.row(
                        Widgets.label(instruction.title(), "heading"),
                        Widgets.spacer(),
                        Widgets.id(
                                Widgets.badge(Words.key(status.state()), StatusTone.of(status.state())),
                                "instruction-state")),
                actions(detail),
                Widgets.grow(Widgets.scroll(body)));
    }

    private Node facts(ProblemsModel.Detail detail) {
        InstructionWithStatus tracked = detail.tracked();
        Instruction instruction = tracked.instruction();
        InstructionStatus status = tracked.status();
        InstructionStatus.Attempt attempt = status.attempt();
        DetailGrid facts = new DetailGrid(2)
                .with(
                        instruction.isRefresh() ? "Distributor" : "MPAN",
                        Place.of(instruction.mpan())
                                .<Object>map(place -> context.link(instruction.subject(), place))
                                .orElse(instruction.subject()))
                .with("Type", instruction.typeTitle())
                .with("Significant", instruction.significantDate())
                .with("File", context.link(detail.fileName(), new Place.File(instruction.file())))
                .with("Attempted", attempt == null ? null : attempt.time())
                .with("Source", instruction.source());
        if (!status.state().isProblem()) {
            return facts;
        }
        return facts.with("Reprocess", status.reprocess() ? "Wanted" : "Not marked")
                .with("Resend", status.resend() ? "Wanted" : "Not marked")
                .with("To report", model.deadline(tracked))
                .with("Requested", status.requested());
    }

    private Node actions(ProblemsModel.Detail detail) {
        InstructionWithStatus tracked = detail.tracked();
        Instruction instruction = tracked.instruction();
        ProblemDialogs.Target one = ProblemDialogs.Target.of(List.of(instruction.id()));
        List<UiAction> actions = new ArrayList<>();
        if (tracked.hasRefreshFailures()) {
            actions.add(
                    change("resend", "Ask for a resend of all…", Feather.CORNER_UP_LEFT, () -> dialogs.resend(one)));
        } else if (tracked.status().state() == InstructionState.AWAITING) {
            actions.add(change("accept-refresh", "Accept…", Feather.CHECK, () -> dialogs.decide(instruction, true))
                    .primary());
            actions.add(change("discard-refresh", "Discard…", Feather.X, () -> dialogs.decide(instruction, false)));
        }
        if (tracked.status().state().isProblem()) {
            actions.add(change("reprocess", "Reprocess…", Feather.REFRESH_CW, () -> dialogs.reprocess(one))
                    .unless(detail.whyCannotReprocess()));
            actions.add(change("resend", "Ask for a resend…", Feather.CORNER_UP_LEFT, () -> dialogs.resend(one))
                    .unless(detail.whyCannotResend()));
        }
        actions.add(change("note", "Add a note…", Feather.EDIT_2, () -> dialogs.note(one)));
        return Widgets.row(actions.stream().map(UiAction::button).toArray(Node[]::new));
    }

    /** An action that only those who may change the workspace can use. */
    private UiAction change(String id, String label, Ikon icon, Runnable work) {
        return UiAction.of(id, label, work).icon(icon).unless(context.whyCannotChange());
    }

    private Node reason(ProblemsModel.Detail detail, LoggedReason logged, Consumer<String> compare) {
        InstructionWithStatus tracked = detail.tracked();
        RuleBreach breach = logged.reason().breach();
        Label title = Widgets.label(breach.title(), "subheading");
        title.setWrapText(true);
        title.setMinHeight(Region.USE_PREF_SIZE);
        HBox head = Widgets.row(Widgets.badge(logged.code().text(), StatusTone.BAD), title, Widgets.spacer());
        String mpan = logged.mpan();
        if (tracked.instruction().isRefresh() && mpan != null) {
            UiAction compareThis = UiAction.of("compare-" + logged.id(), mpan, () -> compare.accept(mpan))
                    .small();
            head.getChildren().add(Widgets.style(compareThis.plainButton(), Styles.FLAT));
        }
        VBox card = Widgets.style(new VBox(6, head, Widgets.text(logged.reason().sentence())), "panel", "reason");
        if (tracked.status().state().isProblem()) {
            if (breach.mayBeStandingData()) {
                card.getChildren()
                        .add(Widgets.text(
                                "Missing standing data may be the cause. Once it is loaded, this screen points out the instructions that would then apply.",
                                "muted"));
            }
            boolean theirs = logged.resolution() == LoggedReason.Resolution.THEIRS;
            boolean resolved = logged.resolution() == LoggedReason.Resolution.RESOLVED;
            Node canResolve = tick(
                    logged,
                    "can-resolve",
                    "We can resolve this",
                    !theirs,
                    theirs ? LoggedReason.Resolution.OURS : LoggedReason.Resolution.THEIRS);
            Node isResolved = tick(
                    logged,
                    "is-resolved",
                    "Resolved",
                    resolved,
                    resolved ? LoggedReason.Resolution.OURS : LoggedReason.Resolution.RESOLVED);
            card.getChildren().add(new HBox(18, canResolve, isResolved));
        }
        return card;
    }

    /** A click only opens the dialog. The tick follows the ledger, so cancelling leaves it as it was. */
    private Node tick(LoggedReason logged, String style, String text, boolean ticked, LoggedReason.Resolution next) {
        CheckBox box = Widgets.style(new CheckBox(text), style);
        box.setSelected(ticked);
        box.setOnAction(event -> {
            box.setSelected(ticked);
            dialogs.resolve(
                    ProblemDialogs.Target.of(List.of(logged.instruction())),
                    reason -> reason.id() == logged.id(),
                    next);
        });
        return Widgets.guarded(box, context.whyCannotChange());
    }

    private Node allReasons(Instruction instruction) {
        return tall(new DataTable<>(
                        context,
                        "reasons",
                        "reason",
                        List.of(
                                ColumnSpec.text("mpan", "MPAN", 124, LoggedReason::mpan)
                                        .linkingSystems(),
                                ColumnSpec.text("code", "Code", 56, LoggedReason::code),
                                ColumnSpec.<LoggedReason>text(
                                        "sentence",
                                        "All the reasons",
                                        ColumnSpec.FLEXIBLE,
                                        reason -> reason.reason().sentence())))
                .show(() -> model.reasons(instruction.id())));
    }

    private Node remarks(Instruction instruction) {
        return tall(new DataTable<>(
                        context,
                        "remarks",
                        "remark",
                        List.of(
                                ColumnSpec.text("mpan", "MPAN", 124, InstructionRemark::mpan)
                                        .linkingSystems(),
                                ColumnSpec.text("remark", "Remark", ColumnSpec.FLEXIBLE, InstructionRemark::text)))
                .show(() -> model.remarks(instruction.id())));
    }

    private static Node tall(Region table) {
        table.setPrefHeight(240);
        return table;
    }
}

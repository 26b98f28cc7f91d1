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
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.ProblemService;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One instruction: the log's items for it, its reasons, and what it says beside what is held. */
final class ProblemDetail {
    private static final int FEW = 5;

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
        InstructionWithStatus tracked = detail.standing().tracked();
        Instruction instruction = tracked.instruction();
        InstructionStatus status = tracked.status();
        VBox body = Widgets.style(Widgets.column(facts(detail)), "scroll-body");
        detail.standing()
                .shortRefresh()
                .ifPresent(raised -> body.getChildren()
                        .add(Widgets.id(
                                Widgets.callout(
                                        raised.sentence(),
                                        StatusTone.BAD,
                                        Widgets.guarded(
                                                Widgets.id(
                                                        Widgets.button(
                                                                "Acknowledge…",
                                                                Feather.CHECK,
                                                                () -> dialogs.acknowledge(instruction)),
                                                        "acknowledge"),
                                                detail.whyNotAllowed())),
                                "short-refresh")));
        if (!status.state().isProblem() && status.note() != null) {
            body.getChildren().add(Widgets.callout(status.note(), StatusTone.of(status.state())));
        }
        if (status.state().isProblem()) {
            detail.standing()
                    .whyCannotReprocess()
                    .ifPresent(why ->
                            body.getChildren().add(Widgets.id(Widgets.callout(why, StatusTone.INFO), "reprocess-bar")));
        }
        if (tracked.hasRefreshFailures()) {
            body.getChildren().add(RefreshFailuresPane.of(context, dialogs, instruction.id()));
        }
        VBox comparison = new VBox();
        Consumer<String> compare = mpan -> context.worker()
                .read(
                        () -> context.workspace().problems().compare(instruction.id(), mpan),
                        found -> comparison
                                .getChildren()
                                .setAll(RelationshipComparisonPane.of(
                                        mpan,
                                        found,
                                        detail.reasons(),
                                        context.state().today())));
        List<LoggedReason> shown = detail.reasons().stream()
                .limit(tracked.hasRefreshFailures() ? FEW : Long.MAX_VALUE)
                .toList();
        shown.forEach(reason -> body.getChildren().add(reason(detail, reason, compare)));
        if (detail.reasonCount() > shown.size()) {
            body.getChildren().add(allReasons(instruction));
        }
        if (detail.remarkCount() > 0 && instruction.isRefresh()) {
            body.getChildren().add(remarks(instruction));
        }
        Stream.concat(
                        Stream.ofNullable(instruction.mpan()),
                        detail.reasons().stream().flatMap(reason -> Stream.ofNullable(reason.mpan())))
                .findFirst()
                .ifPresent(compare);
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
        InstructionWithStatus tracked = detail.standing().tracked();
        Instruction instruction = tracked.instruction();
        InstructionStatus status = tracked.status();
        DetailGrid facts = new DetailGrid(2)
                .with(
                        instruction.isRefresh() ? "Distributor" : "MPAN",
                        Place.of(instruction.mpan())
                                .<Object>map(place -> context.link(instruction.subject(), place))
                                .orElse(instruction.subject()))
                .with("Type", instruction.typeTitle())
                .with("Significant", instruction.significantDate())
                .with("File", context.link(detail.fileName(), new Place.File(instruction.file())))
                .with(
                        "Attempted",
                        Optional.ofNullable(status.attempt())
                                .map(InstructionStatus.Attempt::time)
                                .orElse(null))
                .with("Source", instruction.source());
        return !status.state().isProblem()
                ? facts
                : facts.with("Reprocess", status.reprocess() ? "Wanted" : "Not marked")
                        .with("Resend", status.resend() ? "Wanted" : "Not marked")
                        .with("To report", model.deadline(tracked))
                        .with("Requested", status.requested());
    }

    private Node actions(ProblemsModel.Detail detail) {
        ProblemService.Detail standing = detail.standing();
        ProblemDialogs.Target one = ProblemDialogs.Target.of(
                List.of(standing.tracked().instruction().id()));
        HBox row = Widgets.row(Widgets.guarded(
                Widgets.id(Widgets.button("Add a note…", Feather.EDIT_2, () -> dialogs.note(one)), "note"),
                detail.whyNotAllowed()));
        if (standing.tracked().status().state().isProblem()) {
            row.getChildren()
                    .addAll(
                            0,
                            List.of(
                                    Widgets.guarded(
                                            Widgets.id(
                                                    Widgets.button(
                                                            "Reprocess…",
                                                            Feather.REFRESH_CW,
                                                            () -> dialogs.reprocess(one)),
                                                    "reprocess"),
                                            detail.whyNotAllowed().or(standing::whyCannotReprocess)),
                                    Widgets.guarded(
                                            Widgets.id(
                                                    Widgets.button(
                                                            "Ask for a resend…",
                                                            Feather.CORNER_UP_LEFT,
                                                            () -> dialogs.resend(one)),
                                                    "resend"),
                                            detail.whyNotAllowed().or(standing::whyCannotResend))));
        }
        if (standing.tracked().hasRefreshFailures()) {
            row.getChildren()
                    .add(
                            0,
                            Widgets.guarded(
                                    Widgets.id(
                                            Widgets.button(
                                                    "Ask for a resend of all…",
                                                    Feather.CORNER_UP_LEFT,
                                                    () -> dialogs.resend(one)),
                                            "resend"),
                                    detail.whyNotAllowed()));
        } else if (standing.tracked().status().state() == InstructionState.AWAITING) {
            Instruction refresh = standing.tracked().instruction();
            row.getChildren()
                    .addAll(
                            0,
                            List.of(
                                    Widgets.guarded(
                                            Widgets.id(
                                                    Widgets.primary(
                                                            "Accept…",
                                                            Feather.CHECK,
                                                            () -> dialogs.decide(refresh, true)),
                                                    "accept-refresh"),
                                            detail.whyNotAllowed()),
                                    Widgets.guarded(
                                            Widgets.id(
                                                    Widgets.button(
                                                            "Discard…",
                                                            Feather.X,
                                                            () -> dialogs.decide(refresh, false)),
                                                    "discard-refresh"),
                                            detail.whyNotAllowed())));
        }
        return row;
    }

    private Node reason(ProblemsModel.Detail detail, LoggedReason logged, Consumer<String> compare) {
        InstructionWithStatus tracked = detail.standing().tracked();
        RuleBreach breach = logged.reason().breach();
        Label title = Widgets.label(breach.title(), "subheading");
        title.setWrapText(true);
        title.setMinHeight(Region.USE_PREF_SIZE);
        HBox head = Widgets.row(Widgets.badge(logged.code().text(), StatusTone.BAD), title, Widgets.spacer());
        String mpan = logged.mpan();
        if (tracked.instruction().isRefresh() && mpan != null) {
            head.getChildren()
                    .add(Widgets.style(
                            Widgets.button(mpan, null, () -> compare.accept(mpan)), Styles.FLAT, Styles.SMALL));
        }
        VBox card = Widgets.style(new VBox(6, head, Widgets.text(logged.reason().sentence())), "panel", "reason");
        if (tracked.status().state().isProblem()) {
            if (breach.mayBeStandingData()) {
                card.getChildren()
                        .add(Widgets.text(
                                "Missing standing data may be the cause. Once it is loaded, this screen points out the instructions that would then apply.",
                                "muted"));
            }
            LoggedReason.Resolution now = logged.resolution();
            card.getChildren()
                    .add(new HBox(
                            18,
                            tick(
                                    detail,
                                    logged,
                                    "can-resolve",
                                    "We can resolve this",
                                    now != LoggedReason.Resolution.THEIRS,
                                    now == LoggedReason.Resolution.THEIRS
                                            ? LoggedReason.Resolution.OURS
                                            : LoggedReason.Resolution.THEIRS),
                            tick(
                                    detail,
                                    logged,
                                    "is-resolved",
                                    "Resolved",
                                    now == LoggedReason.Resolution.RESOLVED,
                                    now == LoggedReason.Resolution.RESOLVED
                                            ? LoggedReason.Resolution.OURS
                                            : LoggedReason.Resolution.RESOLVED)));
        }
        return card;
    }

    /** The box changes only when the ledger has, so a cancelled dialog leaves it true. */
    private Node tick(
            ProblemsModel.Detail detail,
            LoggedReason logged,
            String style,
            String text,
            boolean ticked,
            LoggedReason.Resolution next) {
        CheckBox box = Widgets.style(new CheckBox(text), style);
        box.setSelected(ticked);
        box.setOnAction(event -> {
            box.setSelected(ticked);
            dialogs.resolve(
                    ProblemDialogs.Target.of(List.of(logged.instruction())),
                    reason -> reason.id() == logged.id(),
                    next);
        });
        return Widgets.guarded(box, detail.whyNotAllowed());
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
                                        0,
                                        reason -> reason.reason().sentence())))
                .show(() -> context.workspace().problems().reasons(instruction.id())));
    }

    private Node remarks(Instruction instruction) {
        return tall(new DataTable<>(
                        context,
                        "remarks",
                        "remark",
                        List.of(
                                ColumnSpec.text("mpan", "MPAN", 124, InstructionRemark::mpan)
                                        .linkingSystems(),
                                ColumnSpec.text("remark", "Remark", 0, InstructionRemark::text)))
                .show(() -> context.workspace().problems().remarks(instruction.id())));
    }

    private static Node tall(Region table) {
        table.setPrefHeight(240);
        return table;
    }
}

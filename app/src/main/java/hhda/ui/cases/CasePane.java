package hhda.ui.cases;

import hhda.aggregation.TotalsSummary;
import hhda.aggregation.cases.ChaseList;
import hhda.aggregation.cases.ExceptionCase;
import hhda.aggregation.cases.LikelyCause;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.LedgerNotes;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.CaseService;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One case: what is at stake and by when, its likely causes, what can be done, and its story. */
record CasePane(ScreenContext context, CasesModel model, CaseDialogs dialogs) {
    static StatusTone tone(ExceptionCase subject) {
        return switch (subject.state()) {
            case OPEN -> StatusTone.WARNING;
            case WAITING -> StatusTone.WAITING;
            case CLOSED -> subject.isCured() ? StatusTone.GOOD : StatusTone.QUIET;
        };
    }

    Node node() {
        StackPane pane = Widgets.id(Widgets.style(new StackPane(), "detail"), "case");
        model.detail.subscribe(detail -> pane.getChildren()
                .setAll(detail.map(this::build)
                        .orElse(Widgets.empty(Feather.FLAG, "No case chosen", "Choose one to see its likely cause."))));
        return pane;
    }

    private Node build(CaseService.CaseDetail detail) {
        ExceptionCase subject = detail.subject();
        Mpan mpan = subject.key().mpan();
        VBox body = Widgets.column();
        CasesModel.standing(subject)
                .ifPresent(sentence -> body.getChildren().add(Widgets.callout(sentence, tone(subject))));

        if (!subject.isCured()) {
            body.getChildren().add(Widgets.label("Likely cause", "subheading"));
            detail.causes().forEach(cause -> body.getChildren().add(cause(cause, mpan)));
            if (detail.causes().isEmpty()) {
                body.getChildren().add(Widgets.text("Nothing that we hold explains it, so ask its parties.", "muted"));
            }
        }
        body.getChildren().add(facts(detail));
        if (!detail.story().isEmpty()) {
            body.getChildren()
                    .addAll(Widgets.label("What has been done", "subheading"), LedgerNotes.of(detail.story()));
        }
        return Widgets.column(
                Widgets.row(
                        Widgets.label(subject.key().check().title(), "heading"),
                        context.link(mpan.toString(), new Place.MeteringSystem(mpan)),
                        Widgets.spacer(),
                        Widgets.id(Widgets.badge(Words.key(subject.state()), tone(subject)), "case-state")),
                new FlowPane(
                        6,
                        6,
                        actions(subject)
                                .map(action -> action.small()
                                        .unless(context.whyCannotChange())
                                        .button())
                                .toArray(Node[]::new)),
                Widgets.grow(Widgets.scroll(body)));
    }

    private Node facts(CaseService.CaseDetail detail) {
        ExceptionCase subject = detail.subject();
        DetailGrid facts = new DetailGrid(1).with("Days", CasesModel.describeDays(subject));
        if (!subject.isCured()) {
            facts.with("At stake", TotalsSummary.showWh(subject.wh()));
        }
        facts.with(
                        "Parties",
                        subject.concerned().isEmpty()
                                ? null
                                : Words.list(subject.concerned().stream()
                                        .map(ChaseList::describe)
                                        .toList()))
                .with("Owner", subject.handling().owner().orElse(null));
        if (!subject.isClosed()) {
            facts.with(
                            "Age",
                            subject.ageInDays(context.state().today())
                                    .map(days -> Words.count(days, "day"))
                                    .orElse(null))
                    .with(
                            "Next run",
                            subject.nextRun().map(CasesModel::describe).orElse(null))
                    .with(
                            "Last run",
                            subject.lastRun().map(CasesModel::describe).orElse(null));
            if (detail.tooLate() > 0) {
                facts.with(
                        "Too late",
                        Words.count(detail.tooLate(), "day has", "days have") + " no run left but a dispute run");
            }
        }
        return facts;
    }

    private Node cause(LikelyCause cause, Mpan mpan) {
        Place place = CasesModel.placeOf(cause, mpan);
        return Widgets.style(
                new VBox(
                        2,
                        Widgets.text(cause.sentence()),
                        context.link("See it in " + place.section().title(), place)),
                "story-item",
                "cause");
    }

    private Stream<UiAction> actions(ExceptionCase subject) {
        Supplier<List<ExceptionCase>> rows = () -> List.of(subject);
        List<UiAction> actions = new ArrayList<>();
        if (!subject.isClosed()) {
            actions.add(
                    model.isMine(subject)
                            ? UiAction.of("give-up-case", "Give up", () -> dialogs.giveUp(rows))
                            : UiAction.of("take-case", "Take", () -> dialogs.take(rows))
                                    .primary());
            actions.add(UiAction.of("wait-case", "Wait…", () -> dialogs.waitOn(1, rows)));
            actions.add(UiAction.of("close-case", "Close…", () -> dialogs.close(1, rows)));
        }
        if (!subject.isCured()
                && (subject.state() != ExceptionCase.State.OPEN
                        || !subject.handling().closedDays().isEmpty())) {
            actions.add(UiAction.of("reopen-case", "Reopen…", () -> dialogs.reopen(rows)));
        }
        actions.add(UiAction.of("note-case", "Note…", () -> dialogs.note(1, rows)));
        for (Participant party : CasesModel.toChase(subject)) {
            actions.add(UiAction.of(
                            "chase-" + party.role().code() + "-" + party.id(),
                            "Chase " + party.id(),
                            () -> dialogs.chase(() -> List.of(party)))
                    .icon(Feather.SEND));
        }
        return actions.stream();
    }
}

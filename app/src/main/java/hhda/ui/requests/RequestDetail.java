package hhda.ui.requests;

import hhda.exchange.outbound.SentFile;
import hhda.market.Dates;
import hhda.market.Words;
import hhda.request.DecidedRequest;
import hhda.request.Request;
import hhda.request.RequestDecision;
import hhda.ui.kit.Place;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.SentFilesTable;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One request: what was asked, what was decided and why, and the files that answered it. */
record RequestDetail(ScreenContext context, RequestsModel model, RequestDialogs dialogs) {
    static StatusTone tone(DecidedRequest decided) {
        return switch (decided.decision().state()) {
            case PENDING -> StatusTone.WAITING;
            case ACCEPTED -> decided.ending() == null ? StatusTone.GOOD : StatusTone.QUIET;
            case REJECTED, FAILED -> StatusTone.BAD;
            case RECORDED -> StatusTone.INFO;
        };
    }

    Node node() {
        StackPane pane = Widgets.style(new StackPane(), "detail");
        model.detail.subscribe(detail -> pane.getChildren()
                .setAll(detail.map(this::build)
                        .orElse(Widgets.empty(
                                Feather.MAIL, "No request chosen", "Choose one to see its reason and its answer."))));
        return pane;
    }

    private Node build(RequestsModel.Detail detail) {
        DecidedRequest decided = detail.decided();
        Request request = decided.request();
        RequestDecision decision = decided.decision();
        DetailGrid facts = new DetailGrid(1)
                .with(
                        "From",
                        request.sender()
                                + (request.number() == null
                                        ? ""
                                        : ", instruction " + request.number() + " in file " + request.fileNumber()))
                .with(
                        "MPAN",
                        Place.of(request.mpan())
                                .<Object>map(place -> context.link(request.mpan(), place))
                                .orElse(request.mpan()))
                .with(request.kind().flow(), context.link(detail.fileName(), new Place.File(request.file())));
        if (request.registration() != null) {
            facts.with("Registration", request.registration());
        }
        VBox body = Widgets.column(
                Widgets.row(
                        Widgets.label(request.kind().title(), "heading"),
                        Widgets.spacer(),
                        Widgets.id(Widgets.badge(Words.key(decision.state()), tone(decided)), "request-decision")),
                Widgets.text(request.describe() + "."),
                facts.with(decided.is(RequestDecision.State.PENDING) ? "Loaded" : "Decided", decided.time()),
                Widgets.callout(
                        (decision.code() == null ? "" : "Code " + decision.code() + ". ") + decision.note(),
                        tone(decided)));
        LocalDate endedFrom = decided.endedFrom();
        if (endedFrom != null) {
            body.getChildren()
                    .add(Widgets.id(
                            Widgets.callout(
                                    "It was ended by hand, and does not apply from " + Dates.show(endedFrom) + ".",
                                    StatusTone.WARNING),
                            "request-ending"));
        }
        detail.gaps().forEach(gap -> body.getChildren().add(Widgets.callout(gap.sentence(), StatusTone.WARNING)));
        List<Node> actions = detail.actions().stream()
                .map(action -> declare(action, decided)
                        .unless(context.whyCannotChange())
                        .button())
                .toList();
        if (!actions.isEmpty()) {
            body.getChildren().add(Widgets.row(actions.toArray(Node[]::new)));
        }
        for (SentFile answer : detail.answers()) {
            Hyperlink link = Widgets.link(
                    answer.flow() + " to " + answer.recipient(), () -> SentFilesTable.view(context, answer));
            body.getChildren()
                    .add(Widgets.style(
                            new VBox(
                                    2,
                                    link,
                                    Widgets.label(
                                            "Extracted " + Dates.show(answer.extracted())
                                                    + (answer.collected() == null
                                                            ? ", not yet collected"
                                                            : ", collected"),
                                            "caption")),
                            "story-item"));
        }
        return body;
    }

    private UiAction declare(RequestsModel.Action action, DecidedRequest decided) {
        Request request = decided.request();
        return switch (action) {
            case ACCEPT ->
                UiAction.of("accept", "Accept…", () -> dialogs.accept(1, () -> List.of(decided)))
                        .icon(Feather.CHECK)
                        .primary();
            case REJECT ->
                UiAction.of("reject", "Reject…", () -> dialogs.reject(1, () -> List.of(decided)))
                        .icon(Feather.X);
            case RETRY ->
                UiAction.of("retry-request", "Try again…", () -> dialogs.retry(request))
                        .icon(Feather.REFRESH_CW)
                        .primary();
            case SEND_HISTORY_AGAIN ->
                UiAction.of("send-history", "Send again…", () -> dialogs.sendHistoryAgain(request))
                        .icon(Feather.SEND);
            case REINSTATE ->
                UiAction.of("reinstate-request", "Reinstate…", () -> dialogs.reinstate(request))
                        .icon(Feather.ROTATE_CCW);
            case END ->
                UiAction.of("end-request", "End…", () -> dialogs.end(request)).icon(Feather.SLASH);
        };
    }
}

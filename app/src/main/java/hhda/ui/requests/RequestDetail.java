package hhda.ui.requests;

import hhda.exchange.outbound.SentFile;
import hhda.market.Dates;
import hhda.market.Words;
import hhda.request.Decided;
import hhda.request.Decision;
import hhda.request.Request;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.table.SentFiles;
import hhda.ui.kit.widget.Facts;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One request: what was asked, what was decided and why, and the files that answered it. */
record RequestDetail(Context context, RequestsModel model, RequestDialogs dialogs) {
    static Tone tone(Decided decided) {
        return switch (decided.decision().state()) {
            case PENDING -> Tone.WAITING;
            case ACCEPTED -> decided.ending() == null ? Tone.GOOD : Tone.QUIET;
            case REJECTED, FAILED -> Tone.BAD;
            case RECORDED -> Tone.INFO;
        };
    }

    Node node() {
        StackPane pane = Ui.style(new StackPane(), "detail");
        model.detail.subscribe(detail -> pane.getChildren()
                .setAll(detail.map(this::build)
                        .orElse(Ui.empty(
                                Feather.MAIL, "No request chosen", "Choose one to see its reason and its answer."))));
        return pane;
    }

    private Node build(RequestsModel.Detail detail) {
        Decided decided = detail.decided();
        Request request = decided.request();
        Decision decision = decided.decision();
        Facts facts = new Facts(1)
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
        Optional.ofNullable(request.registration()).ifPresent(start -> facts.with("Registration", start));
        VBox body = Ui.column(
                Ui.row(
                        Ui.label(request.kind().title(), "heading"),
                        Ui.spacer(),
                        Ui.id(Ui.badge(Words.key(decision.state()), tone(decided)), "request-decision")),
                Ui.text(request.describe() + "."),
                facts.with(decided.is(Decision.State.PENDING) ? "Loaded" : "Decided", decided.time()),
                Ui.callout(
                        (decision.code() == null ? "" : "Code " + decision.code() + ". ") + decision.note(),
                        tone(decided)));
        LocalDate endedFrom = decided.endedFrom();
        if (endedFrom != null) {
            body.getChildren()
                    .add(Ui.id(
                            Ui.callout(
                                    "It was ended by hand, and does not apply from " + Dates.show(endedFrom) + ".",
                                    Tone.WARNING),
                            "request-ending"));
        }
        detail.gaps().forEach(gap -> body.getChildren().add(Ui.callout(gap.sentence(), Tone.WARNING)));
        List<Node> actions = actions(decided).stream()
                .map(button -> context.forAnalysts(button))
                .toList();
        if (!actions.isEmpty()) {
            body.getChildren().add(Ui.row(actions.toArray(Node[]::new)));
        }
        for (SentFile answer : detail.answers()) {
            Hyperlink link =
                    Ui.link(answer.flow() + " to " + answer.recipient(), () -> SentFiles.view(context, answer));
            body.getChildren()
                    .add(Ui.style(
                            new VBox(
                                    2,
                                    link,
                                    Ui.label(
                                            "Extracted " + Dates.show(answer.extracted())
                                                    + (answer.collected() == null
                                                            ? ", not yet collected"
                                                            : ", collected"),
                                            "caption")),
                            "story-item"));
        }
        return body;
    }

    private List<Button> actions(Decided decided) {
        Request request = decided.request();
        if (decided.is(Decision.State.PENDING)) {
            return List.of(
                    Ui.id(
                            Ui.primary("Accept…", Feather.CHECK, () -> dialogs.accept(1, () -> List.of(decided))),
                            "accept"),
                    Ui.id(Ui.button("Reject…", Feather.X, () -> dialogs.reject(1, () -> List.of(decided))), "reject"));
        }
        if (decided.is(Decision.State.FAILED)) {
            return List.of(
                    Ui.id(Ui.primary("Try again…", Feather.REFRESH_CW, () -> dialogs.retry(request)), "retry-request"));
        }
        if (decided.isAcceptedHistory()) {
            return List.of(Ui.id(
                    Ui.button("Send again…", Feather.SEND, () -> dialogs.sendHistoryAgain(request)), "send-history"));
        }
        if (decided.ending() != null) {
            return List.of(Ui.id(
                    Ui.button("Reinstate…", Feather.ROTATE_CCW, () -> dialogs.reinstate(request)),
                    "reinstate-request"));
        }
        if (decided.isArrangement()) {
            return List.of(Ui.id(Ui.button("End…", Feather.SLASH, () -> dialogs.end(request)), "end-request"));
        }
        return List.of();
    }
}

package hhda.ui.requests;

import hhda.exchange.outbound.SentFile;
import hhda.market.Dates;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.request.DecidedRequest;
import hhda.request.IncompleteHistoryAnswer;
import hhda.request.RequestKind;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ScreenContext;
import hhda.workspace.RequestService;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the Requests screen shows and does. */
public final class RequestsModel {
    final ObjectProperty<Optional<Detail>> detail = new SimpleObjectProperty<>(Optional.empty());

    private final ScreenContext context;
    private final RequestService desk;
    private final LatestRead details;
    private long chosen;

    record Detail(
            DecidedRequest decided, String fileName, List<SentFile> answers, List<IncompleteHistoryAnswer> gaps) {}

    public RequestsModel(ScreenContext context) {
        this.context = context;
        this.desk = context.workspace().requests();
        this.details = new LatestRead(context);
    }

    boolean hasChoice() {
        return chosen != 0;
    }

    void refresh() {
        choose(chosen);
    }

    /** Shows a request, or none for 0. */
    void choose(long id) {
        chosen = id;
        details.run(
                () -> Optional.of(id)
                        .filter(any -> any != 0)
                        .map(desk::get)
                        .map(decided -> new Detail(
                                decided,
                                context.workspace()
                                        .files()
                                        .get(decided.request().file())
                                        .arrival()
                                        .name(),
                                desk.answers(id),
                                desk.historyGaps(id))),
                detail::set);
    }

    Function<Progress, String> accept(Supplier<List<DecidedRequest>> rows, String reason) {
        return progress ->
                Words.count(desk.accept(ids(rows), reason), "appointment") + " accepted. The D0011 is in the outbox.";
    }

    Function<Progress, String> reject(Supplier<List<DecidedRequest>> rows, String code, String reason) {
        return progress -> Words.count(desk.reject(ids(rows), code, reason), "appointment")
                + " rejected. The D0261 is in the outbox.";
    }

    Function<Progress, String> start(Participant sender, RequestKind kind, long file, long instruction, String reason) {
        return progress -> {
            desk.start(sender, Optional.of(kind.flow()), file, instruction, reason);
            return kind.flow() + " from " + sender + " goes on from file " + file + ".";
        };
    }

    /** What ending a request from a typed day would change, or why it cannot be ended then. */
    List<String> effectOfEnding(long id, String typedDay) {
        try {
            return desk.effectOfEnding(id, Dates.parse(typedDay)).sentences();
        } catch (Refusal refusal) {
            return List.of(refusal.getMessage());
        }
    }

    List<String> effectOfReinstating(long id) {
        return desk.effectOfReinstating(id).sentences();
    }

    Function<Progress, String> end(long id, LocalDate from, String reason) {
        return progress -> {
            desk.end(id, from, reason);
            return "The request is ended from " + Dates.show(from) + ".";
        };
    }

    Function<Progress, String> reinstate(long id, String reason) {
        return progress -> {
            desk.reinstate(id, reason);
            return "The request is reinstated.";
        };
    }

    Function<Progress, String> retry(long id, String reason) {
        return progress ->
                "The request is " + Words.key(desk.retry(id, reason).decision().state()) + ".";
    }

    Function<Progress, String> sendHistoryAgain(long id, String reason) {
        return progress -> {
            desk.sendHistoryAgain(id, reason);
            return "The D0393 is in the outbox.";
        };
    }

    private static List<Long> ids(Supplier<List<DecidedRequest>> rows) {
        return rows.get().stream().map(each -> each.request().id()).toList();
    }
}

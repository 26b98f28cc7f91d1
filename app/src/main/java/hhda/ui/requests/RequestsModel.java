package hhda.ui.requests;

import hhda.exchange.outbound.SentFile;
import hhda.market.DateRange;
import hhda.market.Dates;
import hhda.market.Participant;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.request.AppointmentDisagreement;
import hhda.request.DecidedRequest;
import hhda.request.IncompleteHistoryAnswer;
import hhda.request.Request;
import hhda.request.RequestDecision;
import hhda.request.RequestFilter;
import hhda.request.RequestKind;
import hhda.request.RequestSequence;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.RequestService;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;

/** What the Requests screen shows and does. */
public final class RequestsModel {
    final ObjectProperty<Optional<Detail>> detail = new SimpleObjectProperty<>(Optional.empty());

    private final ModelContext context;
    private final RequestService requests;
    private final LatestRead details;
    private final LatestRead endingEffects;
    private Optional<Long> chosen = Optional.empty();

    /** What an analyst can do with a request. */
    enum Action {
        ACCEPT,
        REJECT,
        RETRY,
        SEND_HISTORY_AGAIN,
        REINSTATE,
        END
    }

    record Detail(DecidedRequest decided, String fileName, List<SentFile> answers, List<IncompleteHistoryAnswer> gaps) {
        List<Action> actions() {
            if (decided.is(RequestDecision.State.PENDING)) {
                return List.of(Action.ACCEPT, Action.REJECT);
            }
            if (decided.is(RequestDecision.State.FAILED)) {
                return List.of(Action.RETRY);
            }
            if (decided.isAcceptedHistory()) {
                return List.of(Action.SEND_HISTORY_AGAIN);
            }
            if (decided.ending() != null) {
                return List.of(Action.REINSTATE);
            }
            if (decided.isArrangement()) {
                return List.of(Action.END);
            }
            return List.of();
        }
    }

    public RequestsModel(ModelContext context) {
        this.context = context;
        this.requests = context.workspace().requests();
        this.details = new LatestRead(context);
        this.endingEffects = new LatestRead(context);
    }

    boolean hasChoice() {
        return chosen.isPresent();
    }

    boolean isChosen(DecidedRequest decided) {
        return chosen.equals(Optional.of(decided.request().id()));
    }

    void refresh() {
        choose(chosen);
    }

    void choose(Optional<Long> requestId) {
        chosen = requestId;
        details.run(() -> requestId.map(this::read), detail::set);
    }

    private Detail read(long id) {
        DecidedRequest decided = requests.get(id);
        String fileName = context.workspace()
                .files()
                .get(decided.request().file())
                .arrival()
                .name();
        return new Detail(decided, fileName, requests.answers(id), requests.historyGaps(id));
    }

    Supplier<PagedQuery<DecidedRequest>> listing(
            Optional<RequestKind> kind, Optional<RequestDecision.State> state, String text) {
        return () -> requests.list(new RequestFilter(kind, state, text));
    }

    Supplier<PagedQuery<AppointmentDisagreement>> disagreements(Optional<AppointmentDisagreement.Nature> only) {
        return () -> requests.disagreements(only);
    }

    PagedQuery<RequestSequence> nextNumbers() {
        return PagedQuery.of(requests.numbers());
    }

    /** Why the selected rows cannot be accepted or rejected, for as long as they cannot. */
    ObservableValue<Optional<String>> whyCannotAnswer(ObservableList<Integer> selectedRows) {
        return Bindings.createObjectBinding(
                () -> {
                    if (context.whyNotAllowed().isPresent()) {
                        return context.whyNotAllowed();
                    }
                    return selectedRows.isEmpty()
                            ? Optional.of("Select some pending appointments first.")
                            : Optional.empty();
                },
                selectedRows,
                context.stateProperty());
    }

    /** The day to offer for ending a request: today if it is in force, and otherwise its first day. */
    LocalDate suggestedEnd(Request request) {
        LocalDate today = context.state().today();
        return DateRange.of(request.from(), request.to()).contains(today) ? today : request.from();
    }

    Function<Progress, String> accept(Supplier<List<DecidedRequest>> rows, String reason) {
        return progress -> Words.count(requests.accept(ids(rows), reason), "appointment")
                + " accepted. The D0011 is in the outbox.";
    }

    Function<Progress, String> reject(Supplier<List<DecidedRequest>> rows, String code, String reason) {
        return progress -> Words.count(requests.reject(ids(rows), code, reason), "appointment")
                + " rejected. The D0261 is in the outbox.";
    }

    Function<Progress, String> setNextNumbers(
            Participant sender, RequestKind kind, long file, long instruction, String reason) {
        return progress -> {
            requests.start(sender, Optional.of(kind.flow()), file, instruction, reason);
            return kind.flow() + " from " + sender + " goes on from file " + file + ".";
        };
    }

    /** What ending a request from a typed day would change, or why it cannot be ended then. */
    void previewEnding(long id, String typedDay, Consumer<List<String>> then) {
        endingEffects.run(() -> effectOfEnding(id, typedDay), then);
    }

    private List<String> effectOfEnding(long id, String typedDay) {
        try {
            return requests.effectOfEnding(id, Dates.parse(typedDay)).sentences();
        } catch (Refusal refusal) {
            return List.of(refusal.getMessage());
        }
    }

    void previewReinstating(long id, Consumer<List<String>> then) {
        context.worker().read(() -> requests.effectOfReinstating(id).sentences(), then);
    }

    Function<Progress, String> end(long id, LocalDate from, String reason) {
        return progress -> {
            requests.end(id, from, reason);
            return "The request is ended from " + Dates.show(from) + ".";
        };
    }

    Function<Progress, String> reinstate(long id, String reason) {
        return progress -> {
            requests.reinstate(id, reason);
            return "The request is reinstated.";
        };
    }

    Function<Progress, String> retry(long id, String reason) {
        return progress -> "The request is "
                + Words.key(requests.retry(id, reason).decision().state()) + ".";
    }

    Function<Progress, String> sendHistoryAgain(long id, String reason) {
        return progress -> {
            requests.sendHistoryAgain(id, reason);
            return "The D0393 is in the outbox.";
        };
    }

    private static List<Long> ids(Supplier<List<DecidedRequest>> rows) {
        return rows.get().stream().map(each -> each.request().id()).toList();
    }
}

package hhda.request;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.market.BmUnit;
import hhda.market.Dates;
import hhda.market.Participant;
import hhda.market.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing asked of us, about one Metering System.
 *
 * @param mpan as it was written, which may be no valid MPAN
 * @param from for a termination, the start of its registration
 * @param value the BM Unit, the contract reference or the reason for terminating
 * @param services the service and service level references of an appointment, in pairs
 */
public record Request(
        long id,
        RequestKind kind,
        Participant sender,
        long file,
        @Nullable Long fileNumber,
        @Nullable Long number,
        String mpan,
        @Nullable LocalDate registration,
        LocalDate from,
        @Nullable LocalDate to,
        @Nullable String value,
        List<String> services) {
    /** The unit that an allocation names. */
    public BmUnit bmUnit() {
        return new BmUnit(Objects.requireNonNull(value));
    }

    public String describe() {
        String until = to == null ? "" : " to " + Dates.show(to);
        return switch (kind) {
            case APPOINTMENT -> "Be its aggregator from " + Dates.show(from) + ", under contract " + value;
            case TERMINATION ->
                "Stop being its aggregator" + (to == null ? "" : " after " + Dates.show(to)) + ", for reason " + value;
            case ALLOCATION -> "Put it in BM Unit " + value + " from " + Dates.show(from);
            case REPORTING ->
                "Report its half-hourly data from " + Dates.show(from) + until
                        + (value == null ? "" : ", under contract " + value);
            case HISTORY -> "Send its history from " + Dates.show(from);
        };
    }

    LedgerChange change(RequestDecision decision) {
        return change(
                LedgerAction.REQUEST_DECIDED,
                Words.capitalise(Words.key(decision.state()))
                        + (decision.code() == null ? "" : " with code " + decision.code()) + ". " + decision.note());
    }

    LedgerChange change(LedgerAction action, String outcome) {
        return LedgerChange.of(action, heading() + ": " + describe() + ". " + outcome)
                .from(sender)
                .ofFile(file)
                .ofSystem(mpan);
    }

    String heading() {
        return kind.flow() + " from " + sender.id() + " for " + mpan;
    }
}

package hhda.request;

import hhda.market.Refusal;
import hhda.store.Transaction;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An analyst's answer to Suppliers' offers of appointment. It is a matter of contract, and changes nothing that is aggregated. */
public record AppointmentOffers(Transaction tx, RequestAnswerWriter answers) {
    /** The rejection code that tells a Supplier to ask us why. */
    public static final String ASK_THE_AGENT = RejectionCode.ASK_THE_AGENT.text();

    public int accept(Collection<Long> ids, String reason) {
        return answer(ids, RequestDecision.accepted("By " + tx.user() + "."), reason);
    }

    public int reject(Collection<Long> ids, String code, String reason) {
        return answer(
                ids,
                RequestDecision.rejected(RejectionCode.ofOffer(code), "By " + tx.user() + ": " + reason.strip()),
                reason);
    }

    /** Answers those of the requests that are pending, in one file for each Supplier, and gives how many that was. */
    private int answer(Collection<Long> ids, RequestDecision decision, String reason) {
        RequestStore store = new RequestStore(tx.sql());
        List<DecidedRequest> decided = ids.stream()
                .distinct()
                .map(store::get)
                .filter(each -> each.is(RequestDecision.State.PENDING))
                .toList()
                .stream()
                .map(each -> RequestStore.decide(tx, each.request(), decision, Refusal.requireReason(reason)))
                .toList();
        if (decided.isEmpty()) {
            throw new Refusal("Only a pending appointment can be accepted or rejected, and "
                    + (ids.size() == 1 ? "this is not one." : "none of these is."));
        }
        decided.stream()
                .collect(Collectors.groupingBy(each -> each.request().sender(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(ofSupplier -> answers.send(tx, ofSupplier));
        return decided.size();
    }
}

package hhda.aggregation.cases;

import hhda.market.Mpan;
import hhda.market.Refusal;
import hhda.market.Words;
import java.util.Optional;
import java.util.stream.Stream;

/** A case is one Metering System and one check. */
public record CaseKey(Mpan mpan, CaseCheck check) {
    /** The MPAN and then one digit for the check, so a case has the same id in every copy of a workspace. */
    public long id() {
        return mpan.core() * 10 + check.digit;
    }

    public static CaseKey of(long id) {
        Optional<CaseCheck> check = Stream.of(CaseCheck.values())
                .filter(each -> each.digit == id % 10)
                .findFirst();
        Optional<Mpan> mpan = Mpan.tryParse(Long.toString(id / 10));
        if (mpan.isEmpty() || check.isEmpty()) {
            throw new Refusal("There is no case " + id + ".");
        }
        return new CaseKey(mpan.get(), check.get());
    }

    @Override
    public String toString() {
        return mpan + " (" + Words.key(check) + ")";
    }
}

package hhda.aggregation.cases;

import hhda.market.Mpan;
import java.util.List;
import java.util.Set;

/** Which cases to list. What is absent does not narrow the list. */
public record CaseFilter(Set<ExceptionCase.State> states, List<CaseGroup.Key> groups, String mpanText) {
    public boolean admits(ExceptionCase subject) {
        return states.contains(subject.state())
                && subject.key().mpan().toString().contains(Mpan.unspaced(mpanText))
                && groups.stream().allMatch(group -> group.by().keysOf(subject).contains(group));
    }
}

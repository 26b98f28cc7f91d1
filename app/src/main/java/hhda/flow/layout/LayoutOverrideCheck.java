package hhda.flow.layout;

import hhda.market.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loaders find each item where the shipped layout has it and trust that layout's checks, so an override must keep both. */
final class LayoutOverrideCheck {
    private LayoutOverrideCheck() {}

    /** How an override's groups depart from those that ship, if in a way that loading cannot follow. */
    static Optional<String> departure(List<RecordGroup> ours, List<RecordGroup> shipped) {
        List<RecordGroup> left = new ArrayList<>(ours);
        for (RecordGroup original : shipped) {
            Optional<RecordGroup> match = left.stream()
                    .filter(group -> group.code().equals(original.code()))
                    .findFirst();
            match.ifPresent(left::remove);
            Optional<String> fault = match.isEmpty()
                    ? Optional.of("group " + original.code() + " is missing or has moved")
                    : departure(match.get(), original);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    /** A second group with a code that a handler knows would be read as the first. */
    static Optional<String> repeated(FlowLayout ours, FlowLayout shipped) {
        return shipped.allGroups()
                .map(RecordGroup::code)
                .filter(code -> count(ours, code) > count(shipped, code))
                .findFirst()
                .map(code -> "group " + code + " is there once too often");
    }

    private static long count(FlowLayout layout, String code) {
        return layout.allGroups().filter(group -> group.code().equals(code)).count();
    }

    private static Optional<String> departure(RecordGroup ours, RecordGroup shipped) {
        String place = "group " + shipped.code();
        if (least(ours) < least(shipped) || ours.max() > shipped.max()) {
            return Optional.of(place + " cannot be made optional or repeated");
        }
        if (ours.items().size() < shipped.items().size()) {
            return Optional.of(place + " has lost an item");
        }
        for (int i = 0; i < shipped.items().size(); i++) {
            DataItem was = shipped.items().get(i);
            DataItem now = ours.items().get(i);
            if (was.format().isNumber()
                    ? !now.format().isNumber()
                    : now.format().kind() != was.format().kind()) {
                return Optional.of(place + ", item " + was + " must stay of the kind "
                        + was.format().kind());
            }
            if (was.presence() != DataItem.Presence.OPTIONAL && now.presence() != was.presence()) {
                return Optional.of(place + ", item " + was + " must stay " + Words.key(was.presence()));
            }
        }
        return departure(ours.groups(), shipped.groups());
    }

    private static int least(RecordGroup group) {
        return group.when() == null && group.choice() == null ? group.min() : 0;
    }
}

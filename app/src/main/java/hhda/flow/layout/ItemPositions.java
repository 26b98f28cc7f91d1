package hhda.flow.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Where each named item is in one group's records. It is an array, so that reading a record looks nothing up. */
public final class ItemPositions {
    private static final int ABSENT = -1;
    private static final Map<String, Map<String, ItemPositions>> BY_LAYOUT = new ConcurrentHashMap<>();

    private final String group;
    private final int[] positions = new int[FlowItem.values().length];

    private ItemPositions(RecordGroup group) {
        this.group = group.code();
        List<String> names = group.items().stream().map(DataItem::name).toList();
        Arrays.fill(positions, ABSENT);
        for (FlowItem item : FlowItem.values()) {
            for (String name : item.layoutNames()) {
                if (names.contains(name)) {
                    positions[item.ordinal()] = names.indexOf(name);
                    break;
                }
            }
        }
    }

    /**
     * The positions by group code. They come from the layout that ships, because an override may rename an item but not
     * move it. A group that an override adds has none.
     */
    public static Map<String, ItemPositions> byGroup(FlowLayout layout) {
        return FlowCatalogue.shippedOriginalOf(layout)
                .map(shipped -> BY_LAYOUT.computeIfAbsent(shipped.flow() + shipped.version(), key -> resolve(shipped)))
                .orElseGet(() -> resolve(layout));
    }

    /** Groups that share a code differ only in which items are empty, so the first stands for all. */
    private static Map<String, ItemPositions> resolve(FlowLayout layout) {
        return layout.allGroups()
                .collect(Collectors.toUnmodifiableMap(RecordGroup::code, ItemPositions::new, (first, later) -> first));
    }

    public boolean has(FlowItem item) {
        return positions[item.ordinal()] != ABSENT;
    }

    public int of(FlowItem item) {
        int position = positions[item.ordinal()];
        if (position == ABSENT) {
            throw new IllegalArgumentException("group " + group + " has no item " + item);
        }
        return position;
    }
}

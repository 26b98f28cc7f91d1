package hhda.flow;

import hhda.flow.layout.DataItem;
import hhda.flow.layout.FlowLayout;
import hhda.flow.layout.ItemPositions;
import hhda.flow.layout.RecordGroup;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows a file's records through its layout's tree, and faults those that are misplaced, repeated or missing. */
public final class StructureChecker {
    private final FlowLayout layout;
    private final List<FileFault> faults;
    private Node current;
    private long counted;

    /** A group, with how often it has come under the open record of its parent. */
    public static final class Node {
        public final RecordGroup group;
        public final DataItem[] items;
        public final int depth;
        /** Null for a group that an override has added. */
        final @Nullable ItemPositions positions;

        private final int code;
        private final int min;
        private final @Nullable Node parent;
        private final Node[] children;
        private final boolean hasAlternative;
        private int seen;
        private long line;

        private Node(RecordGroup group, @Nullable Node parent, Map<String, ItemPositions> positionsByGroup) {
            this.positions = positionsByGroup.get(group.code());
            this.group = group;
            this.parent = parent;
            this.depth = parent == null ? 0 : parent.depth + 1;
            // Loading takes a conditional group as optional. Only the inspector checks its condition.
            this.min = group.when() == null ? group.min() : 0;
            this.items = group.items().toArray(DataItem[]::new);
            this.code = RecordFields.pack(group.code());
            this.hasAlternative = parent != null
                    && parent.group.groups().stream()
                                    .filter(sibling -> sibling.code().equals(group.code()))
                                    .count()
                            > 1;
            this.children = group.groups().stream()
                    .map(child -> new Node(child, this, positionsByGroup))
                    .toArray(Node[]::new);
        }

        /** Two shapes of one group differ in which items are empty. */
        private int misfit(RecordFields fields) {
            int misfits = 0;
            for (int i = 0; hasAlternative && i < items.length; i++) {
                if (items[i].presence() == (fields.isEmpty(i) ? DataItem.Presence.REQUIRED : DataItem.Presence.EMPTY)) {
                    misfits++;
                }
            }
            return misfits;
        }
    }

    public StructureChecker(FlowLayout layout, List<FileFault> faults) {
        this.layout = layout;
        this.faults = faults;
        this.current = new Node(
                RecordGroup.plain("ZHV", "File", List.of(), layout.groups()), null, ItemPositions.byGroup(layout));
    }

    /** Places a record, or adds a fault and gives null. */
    public @Nullable Node place(int code, RecordFields fields, long line) {
        for (Node parent = current; parent != null; parent = parent.parent) {
            Node best = null;
            for (Node child : parent.children) {
                if (child.code == code && (best == null || child.misfit(fields) < best.misfit(fields))) {
                    best = child;
                }
            }
            if (best != null) {
                return open(parent, best, line);
            }
        }
        String name = fields.code();
        List<String> parents = layout.allGroups()
                .filter(group ->
                        group.groups().stream().anyMatch(child -> child.code().equals(name)))
                .map(RecordGroup::code)
                .distinct()
                .toList();
        faults.add(new FileFault(
                line,
                name,
                null,
                parents.isEmpty()
                        ? layout.flow() + " has no such group"
                        : "the record is out of place: it belongs under " + String.join(" or ", parents)));
        return null;
    }

    private Node open(Node parent, Node node, long line) {
        closeUpTo(parent, line);
        if (node.seen++ == node.group.max()) {
            faults.add(new FileFault(
                    line, node.group.code(), null, "there can be only " + node.group.max() + " " + within(parent)));
        }
        if (node.group.counted()) {
            counted++;
        }
        node.line = line;
        current = node;
        return node;
    }

    /** Checks what is still open when the trailer comes. */
    public void finish(long line) {
        closeUpTo(null, line);
    }

    public long flowCount() {
        return layout.flowCount(counted);
    }

    private void closeUpTo(@Nullable Node ancestor, long line) {
        for (Node node = current; node != null && node != ancestor; node = node.parent) {
            if (node.children.length > 0) {
                close(node, node.parent == null ? line : node.line);
            }
        }
    }

    private void close(Node node, long line) {
        String lastChoice = null;
        for (Node child : node.children) {
            String choice = child.group.choice();
            if (choice == null && child.seen < child.min) {
                faults.add(new FileFault(line, child.group.code(), null, "a record is missing " + within(node)));
            } else if (choice != null && !choice.equals(lastChoice)) {
                checkChoice(node, choice, line);
                lastChoice = choice;
            }
        }
        for (Node child : node.children) {
            child.seen = 0;
        }
    }

    private void checkChoice(Node node, String choice, long line) {
        int present = 0;
        for (Node child : node.children) {
            present += child.seen > 0 && choice.equals(child.group.choice()) ? 1 : 0;
        }
        if (present != 1) {
            faults.add(new FileFault(
                    line,
                    node.parent == null ? null : node.group.code(),
                    null,
                    "there must be " + choice + " " + within(node) + (present == 0 ? "" : ", not both")));
        }
    }

    private static String within(Node parent) {
        return parent.parent == null ? "in the file" : "under the " + parent.group.code() + " on line " + parent.line;
    }
}

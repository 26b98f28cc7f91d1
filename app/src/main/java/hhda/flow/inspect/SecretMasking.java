package hhda.flow.inspect;

import hhda.flow.FileFault;
import hhda.flow.RecordFields;
import hhda.flow.layout.DataItem;
import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.FlowLayout;
import hhda.flow.layout.RecordGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hides the passwords and PINs in a D0268 or D0302 (P375 2.2.17 and 2.2.18). It goes by a record's own group code, so a file with a wrong or broken header is masked
 * too. A lost or extra pipe moves a password into another item, so such a record is hidden whole.
 */
final class SecretMasking {

    private static final Map<String, RecordGroup> HOLDERS = Stream.of("D0268", "D0302")
            .flatMap(flow -> FlowCatalogue.builtIn().latest(flow).allGroups())
            .filter(SecretMasking::holdsAny)
            .collect(Collectors.toUnmodifiableMap(RecordGroup::code, group -> group));
    private static final int[] PACKED =
            HOLDERS.keySet().stream().mapToInt(RecordFields::pack).toArray();

    private final Map<String, RecordGroup> groups;
    private final int closing;

    /** The layout is null if the header names none. */
    SecretMasking(@Nullable FlowLayout layout, String headerText) {
        this.groups = layout == null || layout.allGroups().noneMatch(SecretMasking::holdsAny)
                ? Map.of()
                : layout.allGroups()
                        .collect(Collectors.toMap(RecordGroup::code, group -> group, (first, other) -> first));
        this.closing = headerText.endsWith("|") ? 1 : 0;
    }

    private static boolean holdsAny(RecordGroup group) {
        return group.items().stream().anyMatch(DataItem::isSecret);
    }

    /** Whether a record with this packed code could need masking. */
    boolean concern(int code) {
        for (int holder : PACKED) {
            if (holder == code) {
                return true;
            }
        }
        return !groups.isEmpty();
    }

    String mask(String record) {
        List<String> fields = new ArrayList<>(List.of(record.split("\\|", -1)));
        boolean whole = isDoubtful(fields);
        RecordGroup group = groups.get(fields.get(0));
        for (int i = 0; i < fields.size(); i++) {
            boolean secret;
            if (i == 0) {
                secret = whole && group == null && !HOLDERS.containsKey(fields.get(0));
            } else {
                secret = whole
                        || (group != null
                                && i <= group.items().size()
                                && group.items().get(i - 1).isSecret());
            }
            if (secret && !fields.get(i).isEmpty()) {
                fields.set(i, FileFault.MASK);
            }
        }
        return String.join("|", fields);
    }

    private boolean isDoubtful(List<String> fields) {
        RecordGroup group = groups.get(fields.get(0));
        if (group == null) {
            return true;
        }
        int surplus = fields.size() - 1 - closing - group.items().size();
        return holdsAny(group) ? surplus != 0 : surplus > 1;
    }

    /** A fault in a record, without any value that masking the record hides. */
    FileFault mask(FileFault fault, String record) {
        List<String> fields = List.of(record.split("\\|", -1));
        RecordGroup group = groups.get(fields.get(0));
        boolean secret = isDoubtful(fields)
                || (group != null
                        && group.items().stream()
                                .anyMatch(item ->
                                        item.isSecret() && item.toString().equals(fault.item())));
        if (!secret) {
            return fault;
        }
        return new FileFault(
                fault.line(),
                group == null && !HOLDERS.containsKey(fields.get(0)) ? null : fault.group(),
                fault.item(),
                fault.maskedCause());
    }
}

package hhda.flow.layout;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One kind of record, with the groups that nest under it.
 *
 * @param periods whether there is one for each period of the day
 * @param when limits it to some files or records, and only there does {@code min} hold
 * @param choice names a set of sibling groups of which exactly one kind must appear
 * @param counted whether its records make up the trailer's flow count
 */
public record RecordGroup(
        String code,
        String name,
        int min,
        int max,
        boolean periods,
        @Nullable GroupCondition when,
        @Nullable String choice,
        boolean counted,
        List<DataItem> items,
        List<RecordGroup> groups) {
    @JsonCreator
    static RecordGroup fromJson(
            @JsonProperty(value = "group", required = true) @JsonSetter(nulls = Nulls.FAIL) String code,
            @JsonProperty(value = "occurs", required = true) @JsonSetter(nulls = Nulls.FAIL) String occurs,
            @JsonProperty("name") @Nullable String name,
            @JsonProperty("when") @Nullable GroupCondition when,
            @JsonProperty("choice") @Nullable String choice,
            @JsonProperty("counted") boolean counted,
            @JsonProperty(value = "items", required = true) @JsonSetter(nulls = Nulls.FAIL) List<DataItem> items,
            @JsonProperty("groups") @Nullable List<RecordGroup> groups) {
        if (code.length() != 3) {
            throw new IllegalArgumentException("the group code '" + code + "' must have three characters");
        }
        // A day of the wrong length spoils that day and not the file, so the flow's handler judges it.
        String range = occurs.equals("periods") ? "0-*" : occurs;
        String most = range.substring(range.indexOf('-') + 1);
        return new RecordGroup(
                code.intern(),
                name == null ? "Group " + code : name,
                Integer.parseInt(range.replaceFirst("-.*", "")),
                most.equals("*") ? Integer.MAX_VALUE : Integer.parseInt(most),
                occurs.equals("periods"),
                when,
                choice,
                counted,
                List.copyOf(items),
                groups == null ? List.of() : List.copyOf(groups));
    }

    Stream<RecordGroup> withDescendants() {
        return Stream.concat(Stream.of(this), groups.stream().flatMap(RecordGroup::withDescendants));
    }

    public static RecordGroup plain(String code, String name, List<DataItem> items, List<RecordGroup> groups) {
        return new RecordGroup(code, name, 1, 1, false, null, null, false, items, groups);
    }

    /** Where an item is, or -1. */
    public int indexOf(String itemId) {
        return items.stream().map(DataItem::id).toList().indexOf(itemId);
    }
}

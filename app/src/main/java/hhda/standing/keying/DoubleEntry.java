package hhda.standing.keying;

import hhda.market.DateRange;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Turns what was typed into a row, provided that both keyings agree on all that bears on Settlement. */
final class DoubleEntry {
    private DoubleEntry() {}

    static StandingRow row(StandingKind kind, KeyedRow first, KeyedRow second) {
        List<String> values = new ArrayList<>();
        List<String> differing = new ArrayList<>();
        for (StandingColumn attribute : kind.attributes()) {
            String again = second.value(values.size());
            String value = clean(attribute.title(), attribute, first.value(values.size()));
            if (kind.isKeyedTwice(attribute) && !agrees(attribute, value, again)) {
                differing.add(attribute.title());
            }
            values.add(value);
        }
        if (!kind.isDated() && !(first.from() + first.to()).isBlank()) {
            throw new Refusal(kind.title() + " have no start or end.");
        }
        String from = first.from().isBlank() ? "" : clean("From", StandingColumn.DATE, first.from());
        String to = first.to().isBlank() ? "" : clean("To", StandingColumn.DATE, first.to());
        if (kind.isKeyedTwice() && !agrees(StandingColumn.DATE, from, second.from())) {
            differing.add("From");
        }
        if (kind.isKeyedTwice() && !agrees(StandingColumn.DATE, to, second.to())) {
            differing.add("To");
        }
        if (!differing.isEmpty()) {
            throw mismatch(differing);
        }
        return StandingRow.of(
                kind,
                values,
                DateRange.of(from.isEmpty() ? null : LocalDate.parse(from), to.isEmpty() ? null : LocalDate.parse(to)));
    }

    static LocalDate lastDay(String first, String second) {
        String day = clean("Last day", StandingColumn.DATE, first);
        if (!agrees(StandingColumn.DATE, day, second)) {
            throw mismatch(List.of("Last day"));
        }
        return LocalDate.parse(day);
    }

    private static String clean(String title, StandingColumn attribute, String text) {
        try {
            return attribute.clean(text);
        } catch (Refusal e) {
            throw new Refusal(text.isBlank() ? title + " is needed." : title + ": " + e.getMessage(), e);
        }
    }

    /** Values are compared as they are stored, so 1/4/26 agrees with 1 Apr 2026. */
    private static boolean agrees(StandingColumn attribute, String value, String again) {
        try {
            return again.isBlank() ? value.isEmpty() : attribute.clean(again).equals(value);
        } catch (Refusal unreadable) {
            return false;
        }
    }

    private static Refusal mismatch(List<String> titles) {
        return new Refusal("The two keyings differ in " + Words.list(titles)
                + ". Check both against the source. Nothing was recorded.");
    }
}

package hhda.report;

import hhda.market.DateRange;
import hhda.market.Identifier;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.table.KeyedLabel;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What was asked of a report, checked. A filter that was left open has no entry. */
public record FilterValues(Map<ReportFilter, List<String>> given) {
    static final FilterValues NONE = new FilterValues(Map.of());

    /** Reads typed values by their keys, and refuses any that the report does not take. */
    static FilterValues read(Report report, Map<String, String> typed) {
        List<String> keys = report.criteria().stream().map(ReportFilter::key).toList();
        for (String key : new TreeSet<>(typed.keySet())) {
            if (!keys.contains(key)) {
                throw new Refusal("The report " + report.name() + " has no filter --" + key + ". It takes "
                        + Words.list(keys.stream().map(each -> "--" + each).toList()) + ".");
            }
        }
        Map<ReportFilter, List<String>> given = new LinkedHashMap<>();
        report.criteria()
                .forEach(criterion -> given.put(criterion, criterion.read(typed.getOrDefault(criterion.key(), ""))));
        given.values().removeIf(List::isEmpty);
        return new FilterValues(Collections.unmodifiableMap(given));
    }

    public List<String> values(ReportFilter criterion) {
        return given.entrySet().stream()
                .filter(each -> each.getKey().key().equals(criterion.key()))
                .flatMap(each -> each.getValue().stream())
                .toList();
    }

    public Optional<String> value(ReportFilter criterion) {
        return values(criterion).stream().findFirst();
    }

    /** For a filter that is required or has an initial value. */
    public String required(ReportFilter criterion) {
        return value(criterion).orElseThrow();
    }

    public boolean admits(ReportFilter criterion, Identifier id) {
        return admits(criterion, id.text());
    }

    public boolean admits(ReportFilter criterion, String value) {
        return values(criterion).isEmpty() || values(criterion).contains(value);
    }

    /** The options that were picked, in the order that they were given. */
    public <T> List<T> picked(ReportFilter criterion, List<T> options, Function<T, KeyedLabel> name) {
        return values(criterion).stream()
                .flatMap(key -> options.stream()
                        .filter(option -> name.apply(option).key().equals(key)))
                .toList();
    }

    public DateRange days() {
        return DateRange.of(
                value(ReportFilter.FROM).map(LocalDate::parse).orElse(null),
                value(ReportFilter.TO).map(LocalDate::parse).orElse(null));
    }

    /** For people: "Run: 3; Supplier: SUPA". */
    public String shown() {
        return given.isEmpty()
                ? "None"
                : given.entrySet().stream()
                        .map(each ->
                                each.getKey().title() + ": " + each.getKey().show(each.getValue()))
                        .collect(Collectors.joining("; "));
    }

    /** For programs, by key. */
    public Map<String, String> plain() {
        Map<String, String> plain = new LinkedHashMap<>();
        given.forEach((criterion, values) -> plain.put(criterion.key(), String.join(",", values)));
        return plain;
    }
}

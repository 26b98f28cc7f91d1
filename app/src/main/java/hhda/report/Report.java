package hhda.report;

import hhda.report.table.Tabulation;
import hhda.store.Ledger;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * A report's one definition, from which come its form, its command, its preview and every export.
 *
 * @param name what the command line calls it, which never changes
 */
public record Report(
        String name,
        String title,
        String about,
        List<Criterion> criteria,
        BiFunction<Books, Criteria, Tabulation> maker) {
    /** Checks the filters and finds the rows, most of which are read only when they are wanted. */
    public Produced produce(Books books, Map<String, String> typed) {
        Criteria asked = Criteria.read(this, typed);
        Ledger.Head head = books.head();
        Tabulation table = maker.apply(books, asked);
        return new Produced(
                new Provenance(
                        name,
                        title,
                        about,
                        asked,
                        table.scope(),
                        books.aggregator(),
                        books.database().user(),
                        books.now(),
                        head),
                table);
    }

    public String usage() {
        return criteria.stream().map(Criterion::usage).collect(Collectors.joining(" "));
    }
}

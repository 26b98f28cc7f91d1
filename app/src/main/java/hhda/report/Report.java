package hhda.report;

import hhda.report.table.ReportTable;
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
        List<ReportFilter> criteria,
        BiFunction<ReportSources, FilterValues, ReportTable> maker) {
    /** Checks the filters and finds the rows, most of which are read only when they are wanted. */
    public ReportResult produce(ReportSources sources, Map<String, String> typed) {
        FilterValues asked = FilterValues.read(this, typed);
        Ledger.Head head = sources.head();
        ReportTable table = maker.apply(sources, asked);
        return new ReportResult(
                new ReportProvenance(
                        name,
                        title,
                        about,
                        asked,
                        table.scope(),
                        sources.aggregator(),
                        sources.database().user(),
                        sources.now(),
                        head),
                table);
    }

    public String usage() {
        return criteria.stream().map(ReportFilter::usage).collect(Collectors.joining(" "));
    }
}

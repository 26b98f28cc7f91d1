package hhda.ui.reports;

import hhda.aggregation.Run;
import hhda.market.Dates;
import hhda.market.Refusal;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportResult;
import hhda.report.catalogue.ReportCatalogue;
import hhda.report.export.CsvEncoding;
import hhda.report.table.ReportChart;
import hhda.report.table.ReportRow;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.ReportService;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Which report is chosen, what is asked of it, and its preview. */
public final class ReportsModel {
    private static final int SAMPLE = 100;

    final ObjectProperty<Report> report = new SimpleObjectProperty<>(ReportCatalogue.ALL.get(0));
    final ObjectProperty<Preview> preview = new SimpleObjectProperty<>(new Wanting("Reading…"));

    /** The runs that can be chosen, newest first. */
    final ObjectProperty<List<Run>> runs = new SimpleObjectProperty<>(List.of());

    private final ModelContext context;
    private final ReportService service;
    private final LatestRead previews;
    private final LatestRead choices;

    /** What has been typed for each report, kept while the user looks at another. */
    private final Map<String, Map<String, String>> typed = new HashMap<>();

    sealed interface Preview {}

    /** A report, with its first rows for judging the columns' widths. */
    record Ready(ReportResult produced, List<ReportRow> sample, Optional<ReportChart> chart) implements Preview {}

    /** Something must be given before there is a report. */
    record Wanting(String advice) implements Preview {}

    record Refused(String why) implements Preview {}

    public ReportsModel(ModelContext context) {
        this.context = context;
        this.service = context.workspace().reports();
        this.previews = new LatestRead(context);
        this.choices = new LatestRead(context);
    }

    void refresh() {
        choices.run(service::runs, read -> {
            runs.set(read.stream()
                    .sorted(Comparator.comparingLong(Run::number).reversed())
                    .toList());
            read();
        });
    }

    void choose(Report chosen) {
        preview.set(new Wanting("Reading…"));
        report.set(chosen);
        read();
    }

    /** A filter's text: what was typed, or else the latest run or today for one that must have a value. */
    String value(ReportFilter criterion) {
        String suggested = criterion.initial();
        if (criterion.kind() == ReportFilter.Kind.RUN && !runs.get().isEmpty()) {
            suggested = String.valueOf(runs.get().get(0).number());
        } else if (criterion.kind() == ReportFilter.Kind.DATE && criterion.required()) {
            suggested = Dates.show(context.state().today());
        }
        return typed.getOrDefault(report.get().name(), Map.of()).getOrDefault(criterion.key(), suggested);
    }

    void set(ReportFilter criterion, String text) {
        if (!text.equals(value(criterion))) {
            typed.computeIfAbsent(report.get().name(), name -> new HashMap<>()).put(criterion.key(), text);
            read();
        }
    }

    private Map<String, String> filters() {
        return report.get().criteria().stream().collect(Collectors.toMap(ReportFilter::key, this::value));
    }

    private void read() {
        Report chosen = report.get();
        Map<String, String> filters = filters();
        Optional<ReportFilter> missing = chosen.criteria().stream()
                .filter(each -> each.required() && value(each).isBlank())
                .findFirst();
        if (missing.isPresent()) {
            previews.abandon();
            preview.set(new Wanting(
                    missing.get().kind() == ReportFilter.Kind.RUN
                            ? "No run has finished yet. Do one on the Runs screen."
                            : "Fill in " + missing.get().title() + " to see this report."));
        } else {
            previews.run(() -> produce(chosen, filters), preview::set);
        }
    }

    private Preview produce(Report chosen, Map<String, String> filters) {
        try {
            ReportResult produced = service.produce(chosen, filters);
            return new Ready(
                    produced,
                    produced.table().rows().page(null, 0, SAMPLE),
                    produced.table().chart().get());
        } catch (Refusal e) {
            return new Refused(e.getMessage());
        }
    }

    /** Why there is nothing to export, if there is nothing. */
    ObservableValue<Optional<String>> whyCannotExport() {
        return preview.map(now -> {
            if (now instanceof Refused refused) {
                return Optional.of(refused.why());
            }
            if (now instanceof Wanting wanting) {
                return Optional.of(wanting.advice());
            }
            return Optional.empty();
        });
    }

    String suggestedName() {
        return report.get().name() + "-" + context.state().today();
    }

    /** The file's extension chooses the format. */
    void export(Path file) {
        Report chosen = report.get();
        Map<String, String> filters = filters();
        context.change(
                "Saving " + file.getFileName(),
                progress -> service.export(chosen, filters, file, CsvEncoding.WITH_BYTE_ORDER_MARK, progress));
    }

    /** Makes a PDF and hands it to the viewer, so that the paper matches the export and the system's own print dialog is used. */
    void print(Consumer<Path> viewer) {
        Report chosen = report.get();
        Map<String, String> filters = filters();
        context.worker().change("Making the pages", progress -> service.printable(chosen, filters, progress), file -> {
            viewer.accept(file);
            context.worker().message().set("Opened in your PDF viewer, ready to print.");
        });
    }
}

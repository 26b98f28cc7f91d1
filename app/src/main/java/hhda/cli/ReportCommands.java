package hhda.cli;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.catalogue.ReportCatalogue;
import hhda.report.export.CsvEncoding;
import hhda.report.export.ExportFormat;
import hhda.report.table.ExportableRows;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reports. */
@SuppressWarnings("NullAway.Init")
final class ReportCommands {
    private ReportCommands() {}

    @Command(name = "reports", description = "Lists the reports and their filters.")
    static final class ListReports extends Subcommand.Lister {
        @Override
        ExportableRows<?> sheet(Workspace workspace) {
            return ExportableRows.of(ReportCatalogue.COLUMNS, ReportCatalogue.ALL);
        }
    }

    @Command(
            name = "report",
            modelTransformer = FilterOptions.class,
            customSynopsis = "hhda report NAME [FILTERS] --out FILE -w DIR",
            description = "Exports a report. 'hhda reports' lists them, with the filters that each takes.")
    static final class MakeReport extends Subcommand {
        @Spec
        CommandSpec command;

        @Parameters(paramLabel = "NAME", description = "The report's name.")
        String name;

        @Option(
                names = "--out",
                required = true,
                paramLabel = "FILE",
                description = "Where to save it. End with .csv, .json, .xlsx or .pdf.")
        Path out;

        @Option(names = "--bom", description = "Starts a CSV with a byte-order mark, so that Excel shows its accents.")
        boolean byteOrderMark;

        @Override
        int run(Workspace workspace) {
            Report report = ReportCatalogue.named(name);
            Map<String, String> filters = new HashMap<>();
            for (String key : FilterOptions.keys()) {
                List<String> values =
                        command.commandLine().getParseResult().matchedOptionValue("--" + key, List.<String>of());
                if (values.stream().anyMatch(String::isBlank)) {
                    throw new Refusal("--" + key + " needs a value.");
                }
                if (values.size() > 1
                        && report.criteria().stream()
                                .anyMatch(each -> each.key().equals(key) && !each.takesSeveral())) {
                    throw new Refusal("--" + key + " can be given only once.");
                }
                if (!values.isEmpty()) {
                    filters.put(key, String.join(",", values));
                }
            }
            if (byteOrderMark && ExportFormat.of(out) != ExportFormat.CSV) {
                throw new Refusal("--bom is only for a file whose name ends with .csv.");
            }
            CsvEncoding csv = byteOrderMark ? CsvEncoding.WITH_BYTE_ORDER_MARK : CsvEncoding.PLAIN;
            return say(workspace.reports().export(report, filters, out, csv, Progress.NONE));
        }
    }

    /** Gives the command an option for each filter that any report has, so that a new report needs nothing here. */
    static final class FilterOptions implements CommandLine.IModelTransformer {
        static List<String> keys() {
            return ReportCatalogue.ALL.stream()
                    .flatMap(report -> report.criteria().stream())
                    .map(ReportFilter::key)
                    .distinct()
                    .toList();
        }

        @Override
        public CommandSpec transform(CommandSpec command) {
            keys().stream()
                    .filter(key -> command.findOption("--" + key) == null)
                    .forEach(key -> command.addOption(OptionSpec.builder("--" + key)
                            .type(List.class)
                            .auxiliaryTypes(String.class)
                            .arity("1")
                            .paramLabel("VALUE")
                            .hidden(true)
                            .build()));
            return command;
        }
    }
}

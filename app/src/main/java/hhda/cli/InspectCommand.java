package hhda.cli;

import hhda.flow.FlowSource;
import hhda.flow.inspect.FlowInspector;
import hhda.flow.inspect.InspectionResult;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.export.TextFormat;
import hhda.report.table.ExportableRows;
import hhda.report.table.InspectionListings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Checks a flow with no workspace. Picocli fills in its fields. */
@Command(name = "inspect", description = "Checks any catalogued flow, with no workspace, and lists its faults.")
@SuppressWarnings("NullAway.Init")
final class InspectCommand implements Callable<Integer> {
    @ParentCommand
    private Cli cli;

    @Parameters(
            paramLabel = "FILE",
            converter = Wildcards.OneMatch.class,
            description = "A flow, or a zip that holds one.")
    private Path file;

    @Option(names = "--member", paramLabel = "NAME", description = "Which file, if the zip holds several.")
    private @Nullable String member;

    @Option(names = "--records", description = "Lists every item of every record in place of the faults.")
    private boolean records;

    @Option(names = "--show-secrets", description = "Shows passwords and PINs, which are otherwise masked.")
    private boolean secrets;

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "How to print the rows. The default is table.")
    private TextFormat format = TextFormat.TABLE;

    @Override
    public Integer call() throws IOException {
        FlowInspector inspector = FlowInspector.of(source()).revealing(secrets);
        InspectionResult inspection = inspector.check(Progress.NONE);
        cli.err.println((inspector.source().name() + ": " + inspection.title() + ". " + inspection.origin()).strip()
                + " " + inspection.verdict() + ".");
        inspection.warnings().forEach(warning -> cli.err.println("Warning: " + warning + "."));
        cli.err.flush();
        ExportableRows<?> sheet =
                records ? InspectionListings.contents(inspector, Progress.NONE) : InspectionListings.faults(inspection);
        format.write(sheet, cli.out);
        return inspection.faultCount() == 0 ? Cli.DONE : Cli.NEEDS_ANALYST;
    }

    private FlowSource source() {
        List<FlowSource> all = FlowSource.in(file);
        List<FlowSource> chosen = all.stream()
                .filter(source -> member == null || source.name().equals(member))
                .toList();
        if (chosen.size() != 1) {
            throw new Refusal(file + " holds "
                    + Words.list(all.stream().map(FlowSource::name).limit(20).toList())
                    + (all.size() > 20 ? ", among others" : "") + ". Name one with --member.");
        }
        return chosen.get(0);
    }
}

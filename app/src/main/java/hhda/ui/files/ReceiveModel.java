package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.exchange.inbound.StatedDetails;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.ui.kit.TypedNumbers;
import hhda.workspace.ProcessingResult;
import hhda.workspace.ProcessingService;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes files in and processes them. */
final class ReceiveModel {
    private final ModelContext context;
    private final ProcessingService processing;

    private record Taken(ProcessingResult processed, List<ReceivedFile> toImport) {
        String summary() {
            Stream<String> waiting =
                    toImport.stream().map(file -> file.arrival().name() + " changes nothing until it is imported.");
            return Stream.of(Stream.of(processed.summary()), processed.left().stream(), waiting)
                    .flatMap(each -> each)
                    .collect(Collectors.joining(" "));
        }
    }

    ReceiveModel(ModelContext context) {
        this.context = context;
        this.processing = context.workspace().processing();
    }

    void process() {
        context.change("Processing", progress -> processing.process(progress).summary());
    }

    /** Afterwards it shows the latest of the files that need the analyst, if any does. */
    void receive(List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        context.worker().change("Taking in files", progress -> takeIn(paths, progress), taken -> {
            ProcessingResult processed = taken.processed();
            context.worker().message().set(taken.summary());
            context.sync();
            Stream.concat(processed.stuck().stream(), taken.toImport().stream())
                    .max(Comparator.comparingLong(ReceivedFile::id))
                    .ifPresent(file -> context.go(new Place.File(file.id())));
        });
    }

    private Taken takeIn(List<Path> paths, Progress progress) {
        ProcessingResult processed = processing.receive(paths, progress);
        Set<Long> ids = processed.files().stream().map(ReceivedFile::id).collect(Collectors.toSet());
        return new Taken(
                processed,
                context.workspace().standing().waitingForImport().stream()
                        .filter(file -> ids.contains(file.id()))
                        .toList());
    }

    /** The MDD version and the time of delivery are as typed, and either may be left blank. */
    Function<Progress, String> receiveWithDetails(List<Path> paths, String version, String delivered, String reason) {
        StatedDetails stated = new StatedDetails(
                version.isBlank() ? null : TypedNumbers.whole(version, "The MDD version"),
                delivered.isBlank() ? null : Dates.parseTime(delivered.strip()),
                reason);
        return progress -> processing.receive(paths, stated, progress).summary();
    }
}

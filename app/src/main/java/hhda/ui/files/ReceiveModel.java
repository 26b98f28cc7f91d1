package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.exchange.inbound.StatedDetails;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.ui.kit.TypedNumbers;
import hhda.workspace.ProcessingService;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Takes files in and processes them. */
final class ReceiveModel {
    private final ModelContext context;
    private final ProcessingService processing;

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
        context.worker().change("Taking in files", progress -> processing.receive(paths, progress), processed -> {
            context.worker().message().set((processed.summary() + " " + String.join(" ", processed.left())).strip());
            context.sync();
            processed.stuck().stream()
                    .max(Comparator.comparingLong(ReceivedFile::id))
                    .ifPresent(file -> context.go(new Place.File(file.id())));
        });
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

package hhda.ui.files;

import hhda.exchange.ReceivedFile;
import hhda.exchange.sources.ResolutionPlan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.TypedNumbers;
import hhda.workspace.SourceService;
import hhda.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Whose problem a file is, the steps that follow from that, and carrying them out. */
final class ResolveModel {
    /** What the workspace is given when the cause calls for no revised file. */
    private static final long NO_REVISED_FILE = 0;

    private static final int MOST_STEPS = 8;
    private static final int LEADING_STEPS = 6;

    final ObjectProperty<Optional<ResolutionPlan.Cause>> cause = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty revised = new SimpleStringProperty("");
    final BooleanProperty notice = new SimpleBooleanProperty();
    final ObjectProperty<List<String>> steps = new SimpleObjectProperty<>(List.of());

    private final Workspace workspace;
    private final ReceivedFile file;
    private final boolean numbered;
    private final LatestRead plans;

    ResolveModel(ModelContext context, FilesModel.Detail detail) {
        this.workspace = context.workspace();
        this.file = detail.file();
        this.numbered = detail.source().isPresent();
        this.plans = new LatestRead(context);
        detail.source().ifPresent(source -> revised.set(Long.toString(highestNumber(source) + 1)));
        cause.addListener((property, before, now) -> {
            notice.set(file.arrival().source() != null && chosenCause() != ResolutionPlan.Cause.OURS);
            plan();
        });
        revised.addListener((property, before, now) -> plan());
    }

    private static long highestNumber(SourceService.State source) {
        return source.sequence().files().stream()
                .map(each -> each.arrival().sequence())
                .filter(Objects::nonNull)
                .mapToLong(Long::longValue)
                .max()
                .orElse(0);
    }

    boolean needsRevisedNumber() {
        return numbered && cause.get().equals(Optional.of(ResolutionPlan.Cause.SOURCE));
    }

    Function<Progress, String> resolve(String reason) {
        ResolutionPlan.Cause chosen = chosenCause();
        long number = revisedNumber();
        boolean writeNotice = notice.get();
        return progress -> {
            workspace.files().resolve(file.id(), chosen, number, writeNotice, reason);
            return "Done" + (writeNotice ? ", and the P0035 is in the outbox. " : ". ")
                    + workspace.processing().process(progress).summary();
        };
    }

    private ResolutionPlan.Cause chosenCause() {
        return cause.get().orElseThrow(() -> new Refusal("Choose whose problem it is."));
    }

    private long revisedNumber() {
        return needsRevisedNumber() ? TypedNumbers.whole(revised.get(), "The revised file's number") : NO_REVISED_FILE;
    }

    private void plan() {
        try {
            ResolutionPlan.Cause chosen = chosenCause();
            long number = revisedNumber();
            plans.run(() -> describe(chosen, number), steps::set);
        } catch (Refusal e) {
            plans.abandon();
            steps.set(List.of(e.getMessage()));
        }
    }

    private List<String> describe(ResolutionPlan.Cause chosen, long number) {
        try {
            ResolutionPlan plan = workspace.files().plan(file.id(), chosen, number);
            List<String> lines = new ArrayList<>();
            plan.steps().forEach(step -> lines.add((lines.size() + 1) + ".  " + step.describe()));
            if (lines.size() > MOST_STEPS) {
                lines.subList(LEADING_STEPS, lines.size() - 1).clear();
                lines.add(LEADING_STEPS, "… and so on for each file.");
            }
            lines.add((lines.isEmpty() ? "Nothing needs moving. " : "") + plan.afterwards());
            return lines;
        } catch (Refusal e) {
            return List.of(e.getMessage());
        }
    }
}

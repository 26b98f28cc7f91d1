package hhda.ui.standing;

import hhda.exchange.FileArrival;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.StandingKind;
import hhda.standing.importing.ColumnMatch;
import hhda.standing.importing.ImportField;
import hhda.standing.importing.ImportFile;
import hhda.standing.importing.ImportPlan;
import hhda.standing.sheet.Sheet;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.StandingDataService;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One file being imported: how it is read, what that would change, and the import itself. */
final class ImportModel {

    final ObjectProperty<ColumnMatch> match;

    /** Empty while the latest match is being worked out. */
    final ObjectProperty<Optional<ImportPlan>> plan = new SimpleObjectProperty<>(Optional.empty());

    final BooleanProperty imported = new SimpleBooleanProperty();

    private final ModelContext context;
    private final StandingDataService standing;
    private final ImportFile file;
    private final LatestRead previews;

    private ImportModel(ModelContext context, ImportFile file, StandingKind likely) {
        this.context = context;
        this.standing = context.workspace().standing();
        this.file = file;
        this.previews = new LatestRead(context);
        StandingKind kind = kinds().contains(likely) ? likely : StandingKind.PARTICIPANT;
        this.match = new SimpleObjectProperty<>(ColumnMatch.guess(kind, file.sheets()));
        match.addListener(changed -> preview());
        preview();
    }

    static void open(ModelContext context, Path file, StandingKind shown, Consumer<ImportModel> then) {
        context.worker()
                .read(
                        () -> context.workspace().standing().readForImport(file),
                        read -> then.accept(new ImportModel(context, read, read.likelyKind(shown))));
    }

    static void open(ModelContext context, FileArrival file, Consumer<ImportModel> then) {
        context.worker()
                .read(
                        () -> context.workspace().standing().readForImport(file),
                        read -> then.accept(
                                new ImportModel(context, read, read.likelyKind().orElse(StandingKind.PARTICIPANT))));
    }

    private void preview() {
        ColumnMatch asked = match.get();
        plan.set(Optional.empty());
        previews.run(() -> Optional.of(standing.previewImport(file, asked)), plan::set);
    }

    String fileName() {
        return file.name();
    }

    List<StandingKind> kinds() {
        return StandingKind.usedIn(context.market());
    }

    List<Sheet> sheets() {
        return file.sheets();
    }

    void chooseKind(StandingKind kind) {
        match.set(ColumnMatch.guess(kind, file.sheets()));
    }

    void chooseSheet(Sheet sheet) {
        match.set(ColumnMatch.guess(match.get().kind(), sheet));
    }

    /** Each number of rows that could come before the data. */
    List<Integer> headingChoices() {
        return IntStream.rangeClosed(0, match.get().sheet().top().size())
                .boxed()
                .toList();
    }

    String describeHeadings(int rowsAbove) {
        if (rowsAbove == 0) {
            return "None";
        }
        Sheet.Row row = match.get().sheet().rows().get(rowsAbove - 1);
        return "Line " + row.line() + ": " + String.join(", ", row.cells()).replaceAll("\\s+", " ");
    }

    void chooseHeadings(int rowsAbove) {
        match.set(ColumnMatch.guess(match.get().kind(), match.get().sheet(), rowsAbove));
    }

    List<Optional<Integer>> columnChoices() {
        return Stream.concat(
                        Stream.of(Optional.<Integer>empty()),
                        IntStream.range(0, match.get().width()).mapToObj(Optional::of))
                .toList();
    }

    void chooseColumn(ImportField field, Optional<Integer> column) {
        match.set(match.get().with(field, column));
    }

    ObservableValue<Optional<String>> whyCannotImport() {
        return plan.map(
                read -> read.map(ImportPlan::whyCannotImport).orElse(Optional.of("The preview is being worked out.")));
    }

    /** What the import would do, or why it cannot be done. */
    static String verdict(ImportPlan plan) {
        String kept = plan.leftOut() == 0
                ? ""
                : " "
                        + Words.count(
                                plan.leftOut(), "held row that the file lacks is", "held rows that the file lacks are")
                        + " kept.";
        return plan.whyCannotImport().orElse(plan.summary() + "." + kept);
    }

    Function<Progress, String> importTable(ImportPlan previewed, List<List<String>> keyedAgain, String reason) {
        return progress -> {
            try {
                String done = standing.importTable(previewed, keyedAgain, reason);
                context.worker().onWindowThread(() -> imported.set(true));
                return done;
            } catch (Refusal refused) {
                // Someone else may have changed the table meanwhile.
                context.worker().onWindowThread(this::preview);
                throw refused;
            }
        };
    }
}

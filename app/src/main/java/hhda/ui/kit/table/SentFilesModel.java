package hhda.ui.kit.table;

import hhda.exchange.outbound.SentFile;
import hhda.market.Progress;
import hhda.ui.kit.ModelContext;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Which sent file is chosen, and writing it to the outbox again. */
final class SentFilesModel {
    final ObjectProperty<Optional<SentFile>> chosen = new SimpleObjectProperty<>(Optional.empty());

    private final ModelContext context;

    SentFilesModel(ModelContext context) {
        this.context = context;
    }

    ObservableValue<Optional<String>> whyCannotUseChoice() {
        return chosen.map(file -> file.isPresent() ? Optional.empty() : Optional.of("Choose a file first."));
    }

    Function<Progress, String> writeAgain(SentFile file, String reason) {
        return progress ->
                context.workspace().files().writeAgain(file.id(), reason).name() + " is in the outbox.";
    }
}

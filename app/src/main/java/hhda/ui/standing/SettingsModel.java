package hhda.ui.standing;

import hhda.ledger.LedgerEntry;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.StandingDataService;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the Settings tab shows and does. */
final class SettingsModel {
    final ObjectProperty<Optional<Detail>> detail = new SimpleObjectProperty<>(Optional.empty());

    private final StandingDataService standing;
    private final LatestRead fetch;
    private Setting chosen = Setting.TEST_FLAG;

    record Value(Setting setting, String value) {}

    record Detail(Setting setting, String value, List<LedgerEntry> history) {}

    SettingsModel(ModelContext context) {
        this.standing = context.workspace().standing();
        this.fetch = new LatestRead(context);
    }

    PagedQuery<Value> listing() {
        Settings settings = standing.settings();
        return PagedQuery.of(Stream.of(Setting.values())
                .map(setting -> new Value(setting, settings.get(setting)))
                .toList());
    }

    Setting chosen() {
        return chosen;
    }

    void choose(Setting setting) {
        chosen = setting;
        fetch.run(
                () -> Optional.of(new Detail(setting, standing.settings().get(setting), standing.history(setting))),
                detail::set);
    }

    Function<Progress, String> set(Setting setting, String value, String reason) {
        return progress -> {
            Optional<String> caution = standing.set(setting, value, reason);
            return Words.key(setting) + " is now " + value + "."
                    + caution.map(sentence -> " " + sentence).orElse("");
        };
    }
}

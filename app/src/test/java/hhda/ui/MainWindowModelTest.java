package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Market;
import hhda.testing.Bench;
import hhda.ui.kit.BackgroundWorker;
import hhda.ui.kit.WindowPreferences;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainWindowModelTest {
    @TempDir
    Path scratch;

    @Test
    void aNewWorkspaceNeedsAFullPathAndIsRememberedAsTheLast() {
        Bench bench = new Bench(scratch);
        List<Throwable> failures = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        BackgroundWorker worker = new BackgroundWorker(Runnable::run, Runnable::run, Runnable::run, failures::add);
        MainWindowModel model = new MainWindowModel(
                bench.host(),
                new WindowPreferences(scratch.resolve("user")),
                worker,
                opening -> {
                    titles.add(opening.title());
                    opening.opened().workspace().close();
                },
                failures::add);
        assertThatThrownBy(() -> model.create("here", "AGGR", Market.HH, () -> {}, failures::add))
                .hasMessage("Give the folder's full path.");
        assertThat(model.lastWorkspace()).isEmpty();
        model.create(bench.folder.toString(), "aggr", Market.HH, () -> {}, failures::add);
        assertThat(titles).containsExactly("AGGR – workspace – HHDA Workbench");
        assertThat(model.lastWorkspace()).contains(bench.folder);
        assertThat(failures).isEmpty();
    }
}

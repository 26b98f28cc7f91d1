package hhda.ui.training;

import hhda.market.Market;
import hhda.training.scenario.HandoutPdf;
import hhda.training.scenario.MarketScenarios;
import hhda.training.scenario.Scenario;
import hhda.training.scenario.ScenarioResult;
import hhda.training.scenario.ScenarioRunner;
import hhda.training.scenario.ScenarioScript;
import hhda.training.scenario.ScenarioStep;
import hhda.training.scenario.WhatIf;
import hhda.ui.kit.BackgroundWorker;
import hhda.workspace.host.UserAndClock;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** Which example is on show, at which step, and whether its answer may be seen yet. */
final class ScenarioPlayerModel {
    final ObjectProperty<List<Scenario>> scenarios = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<Market> market = new SimpleObjectProperty<>(Market.HH);
    final ObjectProperty<Optional<ScenarioResult>> played = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<ScenarioStep> slide = new SimpleObjectProperty<>(ScenarioStep.EVENT);
    final BooleanProperty asking = new SimpleBooleanProperty();
    private final ObservableSet<ScenarioStep> revealed =
            FXCollections.observableSet(EnumSet.noneOf(ScenarioStep.class));
    final BooleanBinding hidden = Bindings.createBooleanBinding(
            () -> asking.get() && slide.get().asks() && !revealed.contains(slide.get()), asking, slide, revealed);

    private final UserAndClock host;
    private final BackgroundWorker worker;
    private long latest;

    ScenarioPlayerModel(UserAndClock host, BackgroundWorker worker) {
        this.host = host;
        this.worker = worker;
        worker.read(MarketScenarios::allScenarios, scenarios::set);
    }

    void open(Scenario scenario) {
        play(
                new ScenarioRunner(scenario, scenario.script().options().get(0), WhatIf.none(scenario), host),
                ScenarioStep.EVENT);
    }

    /** The step and any what-if stay, so that the two options can be flicked between. */
    void choose(ScenarioScript.Variant variant) {
        played.get()
                .ifPresent(now -> play(new ScenarioRunner(now.scenario(), variant, now.whatIf(), host), slide.get()));
    }

    /** Plays the example another way, and turns to the step that shows the difference. */
    void suppose(WhatIf whatIf, ScenarioStep telling) {
        played.get().ifPresent(now -> play(new ScenarioRunner(now.scenario(), now.variant(), whatIf, host), telling));
    }

    void reset() {
        played.get().ifPresent(now -> suppose(WhatIf.none(now.scenario()), slide.get()));
    }

    void close() {
        latest++;
        played.set(Optional.empty());
    }

    private void play(ScenarioRunner rehearsal, ScenarioStep first) {
        long mine = ++latest;
        worker.change("Playing the example", progress -> rehearsal.play(), result -> {
            if (mine == latest) {
                revealed.clear();
                slide.set(first);
                played.set(Optional.of(result));
            }
        });
    }

    /** A hidden answer is shown before the next step is. */
    void forward() {
        if (hidden.get()) {
            revealed.add(slide.get());
        } else {
            step(1);
        }
    }

    void back() {
        step(-1);
    }

    private void step(int by) {
        List<ScenarioStep> all = List.of(ScenarioStep.values());
        slide.set(all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(slide.get()) + by))));
    }

    ObservableValue<Optional<String>> whyCannotGoBack() {
        return slide.map(
                step -> step == ScenarioStep.EVENT ? Optional.of("This is the first step.") : Optional.empty());
    }

    ObservableValue<Optional<String>> whyCannotGoForward() {
        return Bindings.createObjectBinding(
                () -> {
                    boolean finished = slide.get() == ScenarioStep.RESULT && !hidden.get();
                    return finished ? Optional.of("This is the last step.") : Optional.empty();
                },
                slide,
                hidden);
    }

    static String handoutName(ScenarioResult result) {
        return result.scenario().market() + " example "
                + result.scenario().script().example() + " handout";
    }

    void saveHandout(ScenarioResult result, Path file) {
        worker.change(
                "Saving " + file.getFileName(),
                progress -> {
                    HandoutPdf.save(result, file);
                    return "Saved " + file;
                },
                worker.message()::set);
    }
}

package hhda.ui.training;

import hhda.market.Market;
import hhda.training.scenario.Course;
import hhda.training.scenario.Handout;
import hhda.training.scenario.Played;
import hhda.training.scenario.Rehearsal;
import hhda.training.scenario.Scenario;
import hhda.training.scenario.Script;
import hhda.training.scenario.Slide;
import hhda.training.scenario.WhatIf;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** Which example is on show, at which step, and whether its answer may be seen yet. */
final class PlayerModel {
    final ObjectProperty<List<Scenario>> scenarios = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<Market> market = new SimpleObjectProperty<>(Market.HH);
    final ObjectProperty<Optional<Played>> played = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Slide> slide = new SimpleObjectProperty<>(Slide.EVENT);
    final BooleanProperty asking = new SimpleBooleanProperty();
    private final ObservableSet<Slide> revealed = FXCollections.observableSet(EnumSet.noneOf(Slide.class));
    final BooleanBinding hidden = Bindings.createBooleanBinding(
            () -> asking.get() && slide.get().asks() && !revealed.contains(slide.get()), asking, slide, revealed);

    private final Classroom room;
    private long latest;

    PlayerModel(Classroom room) {
        this.room = room;
        room.worker().read(Course::allScenarios, scenarios::set);
    }

    void open(Scenario scenario) {
        play(
                new Rehearsal(scenario, scenario.script().options().get(0), WhatIf.none(scenario), room.host()),
                Slide.EVENT);
    }

    /** The step and any what-if stay, so that the two options can be flicked between. */
    void choose(Script.Variant variant) {
        played.get()
                .ifPresent(now -> play(new Rehearsal(now.scenario(), variant, now.whatIf(), room.host()), slide.get()));
    }

    /** Plays the example another way, and turns to the step that shows the difference. */
    void suppose(WhatIf whatIf, Slide telling) {
        played.get().ifPresent(now -> play(new Rehearsal(now.scenario(), now.variant(), whatIf, room.host()), telling));
    }

    void reset() {
        played.get().ifPresent(now -> suppose(WhatIf.none(now.scenario()), slide.get()));
    }

    void close() {
        latest++;
        played.set(Optional.empty());
    }

    private void play(Rehearsal rehearsal, Slide first) {
        long mine = ++latest;
        room.worker().change("Playing the example", progress -> rehearsal.play(), result -> {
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
        List<Slide> all = List.of(Slide.values());
        slide.set(all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(slide.get()) + by))));
    }

    void saveHandout() {
        played.get()
                .ifPresent(now -> room.dialogs()
                        .choosers()
                        .save(
                                "Save the handout",
                                now.scenario().market() + " example "
                                        + now.scenario().script().example() + " handout",
                                List.of("pdf"))
                        .ifPresent(file -> room.worker()
                                .change(
                                        "Saving " + file.getFileName(),
                                        progress -> {
                                            Handout.save(now, file);
                                            return "Saved " + file;
                                        },
                                        room.worker().message()::set)));
    }
}

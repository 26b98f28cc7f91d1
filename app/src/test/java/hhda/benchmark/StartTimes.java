package hhda.benchmark;

import atlantafx.base.theme.PrimerLight;
import hhda.training.Workload;
import hhda.ui.kit.WindowPreferences;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** From starting a JVM to the first frame of its window, beside an empty window with the same theme. */
public final class StartTimes {
    private StartTimes() {}

    static void run(Path scratch) throws Exception {
        Workload workload = Workload.of(Benchmark.SYSTEMS / 10, 3, scratch);
        workload.registered(true).close();
        Map<String, Stopwatch> times = new HashMap<>();
        for (int round = 0; round < 9; round++) {
            for (String until : List.of("empty", "#welcome-demo", "#rail-today")) {
                WindowPreferences preferences = new WindowPreferences(scratch.resolve("user" + round + until.length()));
                if (until.equals("#rail-today")) {
                    preferences.put("workspace", scratch.resolve("workspace").toString());
                }
                preferences.save();
                long start = System.currentTimeMillis();
                long end = Long.parseLong(Benchmark.inChild("1g", StartTimes.class, until, preferences.folder()));
                times.computeIfAbsent(until, key -> new Stopwatch()).add((end - start) / 1000.0);
            }
        }
        Benchmark.row(
                "Starting, to the welcome screen",
                times.get("#welcome-demo").median(),
                times.get("empty").median(),
                "s",
                1.5);
        Benchmark.row(
                "Starting, to an open workspace",
                times.get("#rail-today").median(),
                times.get("empty").median(),
                "s",
                1.5);
    }

    public static final class Empty extends Application {
        @Override
        public void start(Stage stage) {
            setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
            stage.setScene(new Scene(new StackPane(), 1280, 770));
            stage.show();
        }
    }

    public static void main(String[] args) {
        Desktop.headless();
        System.setProperty("hhda.home", args[1]);
        Platform.startup(() -> new AnimationTimer() {
            private boolean laidOut;

            // The pulse after the one that found it starts only when that one's frame has been handed over.
            @Override
            public void handle(long now) {
                if (laidOut) {
                    System.out.println(System.currentTimeMillis());
                    Runtime.getRuntime().halt(0);
                }
                laidOut = javafx.stage.Window.getWindows().stream()
                        .anyMatch(window ->
                                args[0].equals("empty") || window.getScene().lookup(args[0]) != null);
            }
        }.start());
        if (args[0].equals("empty")) {
            Application.launch(Empty.class);
        } else {
            hhda.Main.main(new String[0]);
        }
    }
}

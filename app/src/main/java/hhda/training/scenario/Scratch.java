package hhda.training.scenario;

import hhda.exchange.Area;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.standing.Setting;
import hhda.store.Unavailable;
import hhda.store.disk.Disk;
import hhda.training.service.Post;
import hhda.workspace.Processed;
import hhda.workspace.Workspace;
import hhda.workspace.host.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A real workspace in a temporary folder, which takes only files with the training flag. Closing deletes it. */
public final class Scratch implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Scratch.class.getName());
    /** The window's threads are daemons, so quitting in the middle of a drill would otherwise leave its folder behind. */
    private static final Set<Scratch> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Scratch::close)));
    }

    private final Path root;
    private final Workspace workspace;

    private Scratch(Path root, Workspace workspace) {
        this.root = root;
        this.workspace = workspace;
    }

    /** Makes one for an aggregator, with a course's Market Domain Data loaded. */
    public static Scratch create(Course course, String aggregator, Host host) {
        Path root;
        try {
            root = Files.createTempDirectory("hhda-training");
        } catch (IOException e) {
            throw new Unavailable("A training workspace cannot be made. " + Disk.describe(e), e);
        }
        Scratch scratch;
        try {
            scratch = new Scratch(root, Workspace.create(root.resolve("Training"), aggregator, course.market(), host));
        } catch (RuntimeException e) {
            delete(root);
            throw e;
        }
        OPEN.add(scratch);
        try {
            scratch.workspace
                    .standing()
                    .set(
                            Setting.TEST_FLAG,
                            Post.TEST_FLAG,
                            "This workspace is for training, and its files must never reach Settlement.");
            course.mdd().forEach(name -> scratch.load(name, course.text(name)));
            return scratch;
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Takes a file in by the normal path, whatever then becomes of it. */
    public Processed receive(String name, String text) {
        try {
            return workspace.processing().receive(List.of(Files.writeString(root.resolve(name), text)), Progress.NONE);
        } catch (IOException e) {
            throw new Unavailable("A training file could not be written. " + Disk.describe(e), e);
        }
    }

    /** Takes in a file that has to load for the exercise to make sense. */
    public void load(String name, String text) {
        Processed processed = receive(name, text);
        if (processed.count(Area.VALID) < processed.files().size()) {
            throw new Refusal(String.join(" ", processed.lines()));
        }
    }

    @Override
    public void close() {
        if (OPEN.remove(this)) {
            workspace.close();
            delete(root);
        }
    }

    private static void delete(Path root) {
        try {
            Disk.deleteTree(root);
        } catch (IOException e) {
            LOG.log(Level.FINE, "A training folder was left for the system to clear", e);
        }
    }
}

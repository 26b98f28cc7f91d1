package hhda.ui.kit;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What the window remembers between starts. Losing it costs nothing, so its failures are only logged. */
public final class WindowPreferences {
    private static final Logger LOG = Logger.getLogger(WindowPreferences.class.getName());

    private final Path folder;
    private final Properties values = new Properties();

    public WindowPreferences(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "No preferences were read", e);
        }
    }

    /** The user's own folder, which also holds the demo and logs. */
    public Path folder() {
        return folder;
    }

    private Path file() {
        return folder.resolve("window.properties");
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    public double number(String key, double otherwise) {
        return get(key).filter(text -> text.matches("[0-9]{1,5}"))
                .map(Double::valueOf)
                .orElse(otherwise);
    }

    public void put(String key, String value) {
        values.setProperty(key, value);
    }

    public void put(String key, double value) {
        put(key, Long.toString(Math.round(value)));
    }

    public void save() {
        try {
            Files.createDirectories(folder);
            DiskFiles.replace(file(), out -> values.store(out, null));
        } catch (IOException e) {
            LOG.log(Level.FINE, "Preferences were not saved", e);
        }
    }
}

package hhda.ui;

import hhda.report.export.ExportFormat;
import hhda.ui.kit.widget.FileChoosers;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.HostServices;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The operating system's file dialogs. Each starts where the last one ended. */
final class SystemFileChoosers implements FileChoosers {
    private final Stage owner;
    private final HostServices host;
    private @Nullable File last;

    SystemFileChoosers(Stage owner, HostServices host) {
        this.owner = owner;
        this.host = host;
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return Optional.ofNullable(chooser.showDialog(owner)).map(this::remember);
    }

    @Override
    public List<Path> files(String title) {
        return Objects.requireNonNullElse(chooser(title).showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(this::remember)
                .toList();
    }

    @Override
    public Optional<Path> save(String title, String name, List<String> extensions) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(
                FileChoosers.portableName(extensions.size() == 1 ? name + "." + extensions.get(0) : name));
        extensions.forEach(extension -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(ExportFormat.describe(extension), "*." + extension)));
        File chosen = chooser.showSaveDialog(owner);
        if (chosen == null) {
            return Optional.empty();
        }
        Path file = remember(chosen);
        if (extensions.isEmpty() || file.getFileName().toString().contains(".")) {
            return Optional.of(file);
        }
        // Not every system adds the extension of the type that was chosen.
        int type = Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()));
        return Optional.of(Path.of(file + "." + extensions.get(type)));
    }

    @Override
    public void reveal(Path path) {
        host.showDocument(path.toUri().toString());
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return chooser;
    }

    private @Nullable File start() {
        return last != null && last.isDirectory() ? last : null;
    }

    private Path remember(File chosen) {
        last = chosen.getParentFile();
        return chosen.toPath();
    }
}

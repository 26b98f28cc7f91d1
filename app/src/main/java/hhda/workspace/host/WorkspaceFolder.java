package hhda.workspace.host;

import hhda.market.Refusal;
import hhda.store.disk.DiskFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where everything is in a workspace's folder. No path is stored, so the folder can be moved or copied. */
public record WorkspaceFolder(Path root) {
    public Path database() {
        return root.resolve("hhda.db");
    }

    public Path inbox() {
        return root.resolve("inbox");
    }

    public Path outbox() {
        return root.resolve("outbox");
    }

    public Path logs() {
        return root.resolve("logs");
    }

    public Path files() {
        return root.resolve("files");
    }

    /** Those made before migrations. */
    public Path backups() {
        return root.resolve("backups");
    }

    public Path chaseLists() {
        return root.resolve("chase-lists");
    }

    public Path flows() {
        return root.resolve("flows");
    }

    /** Files on their way in or out, and the lock. */
    public Path work() {
        return root.resolve("work");
    }

    public void create() throws IOException {
        for (Path each : List.of(inbox(), outbox(), logs(), files())) {
            DiskFiles.createDirectories(each);
        }
    }

    public boolean isWorkspace() {
        return Files.isRegularFile(database());
    }

    /** Why SQLite is not safe here, if it is not. */
    public Optional<String> hazard() {
        return FolderHazards.find(root);
    }

    /** A file's name in a backup or an archive. */
    public String nameOf(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** The full path of a backup or an archive that is to be written. */
    public Path outside(Path target) {
        Path file = target.toAbsolutePath().normalize();
        if (file.startsWith(root)) {
            throw new Refusal("A file inside the workspace would be lost with it. Choose another folder.");
        }
        if (file.getParent() == null || !Files.isDirectory(file.getParent())) {
            throw new Refusal("The folder " + file.getParent() + " does not exist.");
        }
        return file;
    }
}

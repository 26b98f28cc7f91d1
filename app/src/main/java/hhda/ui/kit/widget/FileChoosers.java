package hhda.ui.kit.widget;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's own file dialogs, behind an interface because a test cannot click them. */
public interface FileChoosers {
    Optional<Path> folder(String title);

    List<Path> files(String title);

    /** Asks where to save, offering each of some extensions. The first is the default. */
    Optional<Path> save(String title, String name, List<String> extensions);

    /** Opens a file or folder in whatever the system uses for it. */
    void reveal(Path path);

    /** A name to suggest for a file, without the characters that Windows forbids. */
    static String portableName(String name) {
        return name.replaceAll("[<>:\"|?*\\\\/\\p{Cntrl}]", "_");
    }
}

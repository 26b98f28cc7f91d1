import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the third-party notices for the jars on its own class path, and fails if one of them has no licence text. Its arguments are
 * the folder that holds libraries.json and the licences, and the file to write.
 */
final class BuildNotices {
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)");
    private static final String RULE = "=".repeat(80);
    private static final String INTRODUCTION = """
            Third-party notices for HHDA Workbench

            The program includes the libraries, fonts and icons below. The full text of each
            licence follows the list. An installed package also includes a Java runtime,
            whose licences are in its own folder named legal.
            """;

    /**
     * @param artifacts each as group:artifact
     * @param licences each names a text file beside libraries.json
     * @param notes copyright lines and the like that its jars do not hold
     * @param furtherFiles notices in its jars whose names do not show that they are
     */
    record Library(
            String name,
            List<String> artifacts,
            String source,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> licences,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> notes,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> furtherFiles) {}

    /** A jar in a Maven repository, whose folders are its group, its artifact and its version. */
    record Jar(Path file) {
        boolean is(String artifact) {
            String[] parts = artifact.split(":");
            return file.getParent().getParent().endsWith(parts[0].replace('.', '/') + "/" + parts[1]);
        }

        String version() {
            return file.getParent().getFileName().toString();
        }
    }

    private final Path folder;
    private final List<Library> libraries;
    private final List<Jar> jars;
    private final StringBuilder text = new StringBuilder(INTRODUCTION);

    private BuildNotices(Path folder) throws IOException {
        this.folder = folder;
        this.libraries = List.of(
                new ObjectMapper().readValue(folder.resolve("libraries.json").toFile(), Library[].class));
        this.jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(entry -> new Jar(Path.of(entry).toAbsolutePath()))
                .toList();
    }

    public static void main(String[] args) throws IOException {
        BuildNotices notices = new BuildNotices(Path.of(args[0]));
        List<String> faults = notices.faults();
        if (!faults.isEmpty()) {
            faults.forEach(System.err::println);
            System.exit(1);
        }
        Path target = Path.of(args[1]);
        Files.createDirectories(target.getParent());
        Files.writeString(target, notices.write());
    }

    private List<String> faults() {
        Path list = folder.resolve("libraries.json");
        List<String> faults = new ArrayList<>();
        for (Jar jar : jars) {
            if (libraries.stream()
                    .flatMap(library -> library.artifacts().stream())
                    .noneMatch(jar::is)) {
                faults.add(jar.file().getFileName() + " is shipped with no licence text. Add it to " + list + ".");
            }
        }
        for (Library library : libraries) {
            if (library.licences().isEmpty()) {
                faults.add(library.name() + " has no licence. Name one in " + list + ".");
            }
            library.licences().stream()
                    .map(this::licenceFile)
                    .filter(Files::notExists)
                    .forEach(file -> faults.add(library.name() + " needs its licence's text in " + file + "."));
            library.artifacts().stream()
                    .filter(artifact -> jarsOf(artifact).isEmpty())
                    .forEach(artifact -> faults.add(artifact + " is no longer shipped. Take it out of " + list + "."));
        }
        return faults;
    }

    private String write() throws IOException {
        SortedSet<String> licences = new TreeSet<>();
        for (Library library : libraries) {
            describe(library);
            licences.addAll(library.licences());
        }
        for (String licence : licences) {
            heading("Licence " + licence);
            paragraph(Files.readString(licenceFile(licence)));
        }
        return text.toString();
    }

    private void describe(Library library) throws IOException {
        heading(library.name());
        List<String> lines = new ArrayList<>();
        library.artifacts()
                .forEach(artifact ->
                        lines.add(artifact + " " + jarsOf(artifact).get(0).version()));
        lines.add("Source: " + library.source());
        lines.add("Licences: " + String.join(", ", library.licences()));
        lines.addAll(library.notes());
        paragraph(String.join("\n", lines));
        Set<String> written = new HashSet<>();
        for (String licence : library.licences()) {
            written.add(letters(Files.readString(licenceFile(licence))));
        }
        for (String artifact : library.artifacts()) {
            for (Jar jar : jarsOf(artifact)) {
                quoteLegalFiles(library, jar, written);
            }
        }
    }

    /** Quotes each licence and notice in a jar, unless the notices have its words already. */
    private void quoteLegalFiles(Library library, Jar jar, Set<String> written) throws IOException {
        try (ZipFile zip = new ZipFile(jar.file().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (LEGAL_FILE.matcher(name).matches() || library.furtherFiles().contains(name)) {
                    String content = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    String words = letters(content);
                    if (written.stream().noneMatch(earlier -> earlier.contains(words))) {
                        written.add(words);
                        paragraph("--- " + name + " in " + jar.file().getFileName());
                        paragraph(content);
                    }
                }
            }
        }
    }

    /** Copies of one licence differ in their spacing and punctuation. */
    private static String letters(String content) {
        return content.replace("https", "http").replaceAll("[^\\p{L}\\d]", "");
    }

    private List<Jar> jarsOf(String artifact) {
        return jars.stream().filter(jar -> jar.is(artifact)).toList();
    }

    private Path licenceFile(String licence) {
        return folder.resolve(licence + ".txt");
    }

    private void heading(String title) {
        paragraph(RULE + "\n" + title + "\n" + RULE);
    }

    private void paragraph(String content) {
        text.append('\n')
                .append(content.replaceAll("\\R", "\n").stripTrailing())
                .append('\n');
    }
}

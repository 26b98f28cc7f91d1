package hhda;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.schema.DefaultSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The classes, members, packages and tables that docs/architecture.md names all exist. */
class ArchitecturePageTest {
    private static final Pattern CLASS_OR_MEMBER = Pattern.compile("`([A-Z][a-z]\\w*(?:\\.\\w+)?)`");
    private static final Pattern LOWER_CASE_NAME = Pattern.compile("`([a-z_]+)`");

    private static String page() throws IOException {
        return Files.readString(Path.of("..", "docs", "architecture.md"));
    }

    private static List<String> namesIn(String text, Pattern pattern) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static String tableUnder(String heading) throws IOException {
        String section = page().split("## " + heading + "\n", -1)[1].split("\n## ", -1)[0];
        return section.lines().filter(line -> line.startsWith("|")).collect(Collectors.joining("\n"));
    }

    @Test
    void everyClassAndMemberExists() throws IOException {
        Map<String, List<Path>> sources;
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            sources = files.collect(
                    Collectors.groupingBy(file -> file.getFileName().toString()));
        }

        assertThat(namesIn(page(), CLASS_OR_MEMBER))
                .contains("RunExecutor", "PreparedSql.insert")
                .allSatisfy(name -> {
                    String[] parts = name.split("\\.", -1);
                    List<Path> files = sources.getOrDefault(parts[0] + ".java", List.of());
                    assertThat(files).as(name).isNotEmpty();
                    assertThat(Files.readString(files.get(0)))
                            .as(name)
                            .containsPattern("\\b" + parts[parts.length - 1] + "\\b");
                });
    }

    @Test
    void everyTopLevelPackageIsListed() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("src/main/java/hhda"))) {
            assertThat(entries.filter(Files::isDirectory)
                            .map(folder -> folder.getFileName().toString()))
                    .isNotEmpty()
                    .isSubsetOf(namesIn(tableUnder("Packages"), LOWER_CASE_NAME));
        }
    }

    @Test
    void everyTableExists() throws IOException {
        List<String> tables = DefaultSchema.DEFAULT_SCHEMA.getTables().stream()
                .map(table -> table.getName())
                .toList();

        assertThat(namesIn(tableUnder("The schema in brief"), LOWER_CASE_NAME))
                .isNotEmpty()
                .isSubsetOf(tables);
    }
}

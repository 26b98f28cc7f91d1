package hhda;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every class and test that docs/conformance.md names exists, and a row that names none says that it is not done. */
class ConformanceTableTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final List<Path> PRODUCT = sources("src/main/java");
    private static final List<Path> TESTS = sources("src/test/java");

    private static List<Path> sources(String folder) {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<String> rows() throws IOException {
        return Files.readAllLines(Path.of("..", "docs", "conformance.md")).stream()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| Section"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void aRowNamesWhatExistsOrSaysNotDone(String row) throws IOException {
        String[] cells = row.split("\\|", -1);
        List<String> classes = names(cells[2]);
        List<String> tests = names(cells[3]);
        if (classes.isEmpty() || tests.isEmpty()) {
            assertThat(cells[4]).as(row).contains("**Not done");
        }
        assertThat(classes)
                .allSatisfy(name -> assertThat(find(PRODUCT, name)).as(name).hasSize(1));
        for (String name : tests) {
            assertThat(isATest(name)).as(name).isTrue();
        }
    }

    @Test
    void aMissingNameIsCaught() throws IOException {
        assertThat(isATest("ConformanceTableTest.aMissingNameIsCaught")).isTrue();
        for (String name : List.of("NoSuchTest", "ConformanceTableTest.absent", "Bench")) {
            assertThat(isATest(name)).as(name).isFalse();
        }
    }

    private static List<String> names(String cell) {
        return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
    }

    /** A name has its package in front only where two classes share it. */
    private static List<Path> find(List<Path> sources, String name) {
        return sources.stream()
                .filter(file -> file.endsWith(name.replace('.', '/') + ".java"))
                .toList();
    }

    private static boolean isATest(String name) throws IOException {
        String[] parts = name.split("(?<=Test)\\.");
        List<Path> files = find(TESTS, parts[0]);
        String method = parts.length == 1 ? "\\w+" : parts[1];
        return files.size() == 1
                && Pattern.compile(
                                "@(Test|ParameterizedTest|Property)\\b(?:(?!void ).)*+void " + method + "\\(",
                                Pattern.DOTALL)
                        .matcher(Files.readString(files.get(0)))
                        .find();
    }
}

package hhda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathArgumentsTest {
    @TempDir
    static Path scratch;

    private static Bench bench;

    @BeforeAll
    static void fill() throws IOException {
        bench = Bench.withMdd(scratch);
        for (String name : List.of(
                "jun/a1.txt",
                "jun/a22.txt",
                "jun/b[1].dat",
                "jun/Thumbs.db",
                "jun/.a3.txt",
                "jul/a1.txt",
                "jul/PLAIN")) {
            Files.createDirectories(scratch.resolve(name).getParent());
            bench.file(
                    name,
                    Flow.of("D0036001", "C|COLA")
                            .day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1")
                            .text());
        }
    }

    private static String typed(String name) {
        return scratch + File.separator + name.replace('/', File.separatorChar);
    }

    private static String expanded(String pattern) {
        return Wildcards.expand(typed(pattern)).stream()
                .map(path -> scratch.relativize(path).toString().replace(File.separatorChar, '/'))
                .collect(Collectors.joining(" "));
    }

    private static String refusal(String... args) {
        Bench.Result result = bench.run(args);
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).doesNotContain("java.", "Exception", "at index");
        return result.err();
    }

    @ParameterizedTest
    @CsvSource({
        "jun/a?.txt, jun/a1.txt",
        "jun/*, jun/a1.txt jun/a22.txt jun/b[1].dat",
        "jun/b[1].*, jun/b[1].dat",
        "ju?/a1.txt, jul/a1.txt jun/a1.txt",
        "ju*/, jul jun"
    })
    void aWildcardMatchesAsInAShellAndPassesOverLitter(String pattern, String matches) {
        assertThat(expanded(pattern)).isEqualTo(matches);
    }

    @Test
    void receiveTakesEveryMatchOrNothing() {
        assertThat(refusal("receive", typed("jun/*.txt"), typed("jun/*.zip")))
                .contains("Nothing matches " + typed("jun/*.zip"));
        bench.run("receive", typed("jun/*.txt"));
        assertThat(bench.rows("files", "name"))
                .containsExactlyInAnyOrder("roles.csv", "classes.csv", "a1.txt", "a22.txt");
    }

    @Test
    void aCommandThatReadsOneFileTakesTheOnlyMatch() {
        assertThat(bench.ok("inspect", typed("jun/*.dat")).err()).startsWith("b[1].dat: ");
        for (String command : List.of("inspect", "restore", "salvage")) {
            assertThat(refusal(command, typed("jun/*.txt"))).contains("has 2 matches", "a22.txt. Name one.");
        }
        assertThat(refusal("bring-back", typed("*.zip"), "--reason", "Dispute")).contains("Nothing matches");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "No name can hold a question mark there")
    void aFileThatIsReallyCalledSoIsNotAPattern(@TempDir Path other) throws IOException {
        Path odd = Files.createFile(other.resolve("why?"));
        Files.createFile(other.resolve("whys"));
        assertThat(Wildcards.expand(odd.toString())).containsExactly(odd);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "receive NAME",
                "inspect NAME",
                "backup NAME",
                "restore NAME",
                "salvage NAME",
                "bring-back NAME --reason x",
                "archive NAME --from 2020-01-01 --to 2020-01-01 --reason x",
                "report audit-trail --out NAME",
                "set backup-folder NAME --reason x",
                "set inbox-folder NAME --reason x",
                "set outbox-folder NAME --reason x",
                "files -w NAME"
            })
    void everyCommandExplainsANameThatTheSystemForbids(String command) {
        boolean windows = OS.WINDOWS.isCurrentOs();
        String name = typed(windows ? "a|b.csv" : "a\0b.csv");
        assertThat(refusal(Stream.of(command.split(" "))
                        .map(arg -> arg.replace("NAME", name))
                        .toArray(String[]::new)))
                .contains("cannot name a file or folder: "
                        + (windows ? "Windows does not allow | in a name." : "it holds a control character."));
    }

    @ParameterizedTest
    @EnabledOnOs(OS.WINDOWS)
    @CsvSource(
            delimiter = ';',
            value = {
                "june*.csv; a wildcard, * or ?, cannot be used here",
                "09:30.csv; Windows does not allow : in a name",
                "june /a.csv; to end with a space",
                "june\"; Leave out any \\ before a closing quote",
                "con.csv; Windows keeps the name con for a device"
            })
    void windowsRulesForANameAreSpeltOut(String name, String why) {
        assertThat(refusal("report", "audit-trail", "--out", typed(name))).contains(why);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void onWindowsAWildcardIgnoresCaseAndStarDotStarIsEverything() {
        assertThat(expanded("jul/A*.TXT")).isEqualTo("jul/a1.txt");
        assertThat(expanded("jul/*.*")).isEqualTo("jul/a1.txt jul/PLAIN");
    }
}

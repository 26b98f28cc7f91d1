package hhda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples for schedulers, which nobody runs until a deadline depends on them. */
class SchedulerExamplesTest {
    private static List<String> lines() throws IOException {
        return Files.readAllLines(Path.of("..", "docs", "unattended.md"));
    }

    /** The arguments of each job in the page's table, after the workspace. */
    private static List<String> jobs() throws IOException {
        return found("^\\| `hhda -w DIR ([^`]+)`");
    }

    private static List<String> found(String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        return lines().stream()
                .flatMap(line -> pattern.matcher(line).results())
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void everyJobIsACommandThatRuns(@TempDir Path scratch) throws IOException {
        Bench bench = Bench.withMdd(scratch);
        assertThat(jobs())
                .isNotEmpty()
                .allSatisfy(job ->
                        assertThat(bench.run(job.split(" ")).status()).as(job).isIn(0, 1));
    }

    @Test
    void cronAndTaskSchedulerHaveEveryJob() throws IOException {
        assertThat(found("\\$HHDA -w \\S+ (.+?) >>")).isEqualTo(jobs());
        assertThat(found("^ +Add-Job '[^']+' '([^']+)'")).isEqualTo(jobs());
    }

    @Test
    void windowsTasksRunOnBatteryAndCatchUpAfterSleep() throws IOException {
        assertThat(found("\\$settings = New-ScheduledTaskSettingsSet (.*)"))
                .singleElement()
                .asString()
                .contains("-AllowStartIfOnBatteries", "-DontStopIfGoingOnBatteries", "-StartWhenAvailable");
        assertThat(found("Register-ScheduledTask (.*)"))
                .isNotEmpty()
                .allMatch(options -> options.contains("-Settings $settings"));
        assertThat(found("^ +(schtasks.*)"))
                .as("schtasks /Create cannot give those settings")
                .isEmpty();
    }
}

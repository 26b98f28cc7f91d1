package hhda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Sample;
import hhda.testing.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    @TempDir
    Path scratch;

    private Bench.Result inspect(String text, String... options) {
        Bench bench = new Bench(scratch);
        return bench.run(Stream.concat(
                        Stream.of("inspect", bench.file("flow.txt", text).toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void aSoundFileIsNamedAndNeedsNoWorkspace() {
        Bench.Result result = inspect(Sample.of("D0390").text(), "--format", "json");
        assertThat(result.status()).isZero();
        assertThat(result.out()).isEqualTo("[]\n");
        assertThat(result.err())
                .contains(
                        "D0390 Asset Metering System Half Hourly Metered Data",
                        "from HHDC COLA to SVAA CAPG",
                        "No faults");
        assertThat(scratch.resolve("workspace")).doesNotExist();
    }

    @Test
    void everyFaultIsListedInLineOrder() {
        Bench.Result result = inspect(
                Sample.of("D0036").with("48*103|A|1.5", "103|A|x ; 46*103|A|1").text(), "--format", "csv");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out().lines())
                .containsExactly(
                        "line,group,item,message",
                        "3,102,,\"15 Jun 2026 has 48 periods, but 47 are given\"",
                        "4,103,J0177,Period Metered Consumption: 'x' is not a number of up to 6 digits and 1 decimal place");
    }

    @Test
    void recordsAreListedWithSecretsOnlyOnRequest() {
        String text = Sample.of("D0302").text();
        assertThat(inspect(text, "--records", "--format", "csv").out())
                .contains("3,2,69C,Customer,J0693,Customer Password,******,")
                .doesNotContain("bluebird");
        assertThat(inspect(text, "--records", "--show-secrets").out()).contains("bluebird");
        assertThat(inspect(Sample.of("D0390").text(), "--records", "--format", "json")
                        .out())
                .contains("\"quantity\": -12.345");
    }

    @Test
    void aZipIsLookedIntoAndWhatCannotBeReadIsRefused() throws IOException {
        Bench bench = new Bench(scratch);
        byte[] bytes =
                Zips.of(Map.of("good.txt", Zips.bytes(Sample.of("D0001").text()), "bad.txt", Zips.bytes("hello")));
        String zip = Files.write(scratch.resolve("two.zip"), bytes).toString();
        assertThat(bench.run("inspect", zip, "--member", "good.txt").status()).isZero();
        assertThat(bench.run("inspect", zip, "--member", "bad.txt").out())
                .contains("does not start with a ZHV or ZHD header");
        Map.of(
                        zip,
                        "holds bad.txt and good.txt",
                        scratch.toString(),
                        "is a folder",
                        scratch.resolve("none").toString(),
                        "There is no file",
                        Files.write(scratch.resolve("cut.zip"), Arrays.copyOf(bytes, 60))
                                .toString(),
                        "it is damaged")
                .forEach((file, cause) -> {
                    Bench.Result result = bench.run("inspect", file);
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.err()).contains(cause);
                });
    }
}

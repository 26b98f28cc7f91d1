package hhda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Properties;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamsTest {
    /** The properties are as each version of Java sets them on a British Windows. In code page 850, ë is 89 and £ is 9c. */
    @ParameterizedTest
    @CsvSource({
        "Java 17 on a console, sun.stdout.encoding=cp850 sun.stderr.encoding=cp850, 899c, 899c",
        "Java 21 on a console, stdout.encoding=cp850 stderr.encoding=cp850, 899c, 899c",
        "Java 17 with a listing redirected, sun.stderr.encoding=cp850, c3abc2a3, 899c",
        "Java 17 with both redirected, file.encoding=Cp1252, c3abc2a3, c3abc2a3",
        "Java 21 with both redirected, stdout.encoding=Cp1252 stderr.encoding=Cp1252, c3abc2a3, eba3",
        "A code page that Java lacks, sun.stdout.encoding=cp99999 sun.stderr.encoding=cp99999, c3abc2a3, c3abc2a3",
        "A terminal with no language, sun.stdout.encoding=ANSI_X3.4-1968, c3abc2a3, c3abc2a3"
    })
    void aConsoleGetsItsCodePageAndAFileDoesNot(String where, String properties, String listing, String message)
            throws IOException {
        assertThat(HexFormat.of().formatHex(written(StandardStreams::out, properties, "ë£")))
                .as(where)
                .isEqualTo(listing);
        assertThat(HexFormat.of().formatHex(written(StandardStreams::err, properties, "ë£")))
                .as(where)
                .isEqualTo(message);
    }

    @Test
    void aCharacterThatTheCodePageLacksBecomesTheNearest() throws IOException {
        assertThat(written(StandardStreams::out, "sun.stdout.encoding=cp850", "Dvořak’s file — cut… 東"))
                .asString(StandardCharsets.US_ASCII)
                .isEqualTo("Dvorak's file - cut... ?");
    }

    private static byte[] written(
            BiFunction<OutputStream, Properties, PrintWriter> stream, String properties, String text)
            throws IOException {
        Properties system = new Properties();
        system.load(new StringReader("native.encoding=Cp1252\n" + properties.replace(' ', '\n')));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter writer = stream.apply(bytes, system)) {
            writer.print(text);
        }
        return bytes.toByteArray();
    }
}

package hhda.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** Standard output and standard error, each in the character set that whatever reads it expects. */
public final class StandardStreams {
    private StandardStreams() {}

    /** Listings are UTF-8 in a file or a pipe, and follow the code page on a console. */
    public static PrintWriter out(OutputStream stream, Properties system) {
        return new PrintWriter(new BufferedWriter(writer(stream, system, "stdout", StandardCharsets.UTF_8)));
    }

    /** Messages follow the code page on a console, and elsewhere are as Java would write them. */
    public static PrintWriter err(OutputStream stream, Properties system) {
        Charset redirected = charset(system, "stderr.encoding").orElse(StandardCharsets.UTF_8);
        return new PrintWriter(new BufferedWriter(writer(stream, system, "stderr", redirected)), true);
    }

    private static Writer writer(OutputStream stream, Properties system, String name, Charset redirected) {
        // A terminal that claims ASCII has only had no language set.
        return consoleCharset(system, name)
                .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                .<Writer>map(charset -> new ConsoleWriter(stream, charset))
                .orElseGet(() -> new OutputStreamWriter(stream, redirected));
    }

    /** Java 17 names a stream's character set only on a console. Later ones name the system's own when it is not on one. */
    private static Optional<Charset> consoleCharset(Properties system, String name) {
        String key = name + ".encoding";
        boolean redirected = Objects.equals(system.getProperty(key), system.getProperty("native.encoding"));
        return charset(system, "sun." + key).or(() -> redirected ? Optional.empty() : charset(system, key));
    }

    private static Optional<Charset> charset(Properties system, String key) {
        try {
            return Optional.ofNullable(system.getProperty(key)).map(Charset::forName);
        } catch (IllegalArgumentException unknownToJava) {
            return Optional.empty();
        }
    }

    /** Writes the nearest thing to a character that the code page lacks, such as three dots for an ellipsis. */
    private static final class ConsoleWriter extends Writer {
        private final Writer out;
        private final CharsetEncoder codePage;

        ConsoleWriter(OutputStream stream, Charset charset) {
            this.out = new OutputStreamWriter(stream, charset);
            this.codePage = charset.newEncoder();
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            for (int i = offset; i < offset + length; i++) {
                if (codePage.canEncode(text[i])) {
                    out.write(text[i]);
                } else {
                    out.write(nearest(text[i]));
                }
            }
        }

        private static String nearest(char character) {
            return switch (character) {
                case '–', '—', '−' -> "-";
                case '‘', '’' -> "'";
                case '“', '”' -> "\"";
                default ->
                    Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKD)
                            .replaceAll("\\p{M}", "");
            };
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}

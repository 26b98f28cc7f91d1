package hhda.ui.manual;

import hhda.market.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The licences of the libraries, fonts and icons that ship with the program, which the build gathers into one file. */
final class ThirdPartyNotices {
    private static final String RESOURCE = "/META-INF/THIRD-PARTY-NOTICES.txt";

    private ThirdPartyNotices() {}

    static String read() {
        try (InputStream in = ThirdPartyNotices.class.getResourceAsStream(RESOURCE)) {
            if (in == null) {
                throw new Refusal(
                        "This copy of the program has no third-party notices. Building it with Maven adds them.");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

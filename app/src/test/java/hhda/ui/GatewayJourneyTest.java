package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Gateway;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class GatewayJourneyTest extends Window {
    @Test
    void aRestoredWorkspaceIsConfirmedAndThenShowsACopyThatHasStalled() throws IOException {
        Bench original = Gateway.market(scratch);
        Gateway gateway = Gateway.of(original, scratch.resolve("share"));
        original.ok("backup", scratch.resolve("safe.zip").toString());
        Bench restored = new Bench(Files.createDirectory(scratch.resolve("restored")));
        restored.ok("restore", scratch.resolve("safe.zip").toString());
        restored.run(Gateway.RUN);
        original.file("share/in/half.txt", Gateway.flow(1).substring(0, 200));
        open(restored);
        assertThat(texts("#gateway-banner")).contains("restored, copied or moved");

        click("#open-gateway");
        screenshot("gateway-confirm");
        assertThat(gateway.out()).isEmptyDirectory();
        explain("The old computer is switched off");

        assertThat(gateway.collect()).hasSize(2);
        until(() -> has("#gateway-banner") && texts("#gateway-banner").contains("half.txt stays in the inbox"));
        screenshot("gateway-waiting");
        click("#open-gateway");
        screenshot("gateway-folders");
        fill("#inbox-folder", "");
        explain("Back to our own inbox");
        until(() -> !has("#gateway-banner"));
    }
}

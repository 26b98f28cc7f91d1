package hhda.store.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Refusal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TypedPathTest {
    @Test
    void aPastedFolderLosesItsQuotes(@TempDir Path folder) {
        assertThat(TypedPath.parseFullFolder(" \"" + folder + "\" ")).isEqualTo(folder);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aServerWithNoShareIsExplained() {
        assertThatThrownBy(() -> TypedPath.parseFullFolder("\\\\server"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("needs both a server and a share");
    }
}

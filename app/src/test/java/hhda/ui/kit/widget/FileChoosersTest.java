package hhda.ui.kit.widget;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FileChoosersTest {
    @Test
    void aSuggestedNameCanBeSavedOnWindows() {
        assertThat(FileChoosers.portableName("P:DIST 1/2 \"why?\".txt")).isEqualTo("P_DIST 1_2 _why__.txt");
    }
}

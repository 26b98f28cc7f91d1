package hhda.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class XlsxTextTest {
    static Stream<Arguments> texts() {
        return Stream.of(
                Arguments.of("_x0041_", "_x005F_x0041_"),
                Arguments.of("_x0041_x004a_", "_x005F_x0041_x005F_x004a_"),
                Arguments.of("_x0041\0", "_x005F_x0041_x0000_"),
                Arguments.of("a\033b\r\nc\td", "a_x001B_b_x000D_\nc\td"),
                Arguments.of(" padded ", "_x0020_padded_x0020_"),
                Arguments.of("half \uD83D.", "half _xD83D_."),
                Arguments.of("2__CSUPA000 _x41_ Zoë \uD83D\uDE00", "2__CSUPA000 _x41_ Zoë \uD83D\uDE00"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("texts")
    void whatExcelWouldChangeOrLoseIsEscaped(String text, String held) {
        assertThat(XlsxText.escape(text)).isEqualTo(held);
    }
}

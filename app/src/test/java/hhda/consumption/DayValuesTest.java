package hhda.consumption;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class DayValuesTest {
    @Property
    void packingLosesNothing(
            @ForAll @Size(max = 50) List<@LongRange(min = -999_999_999, max = 999_999_999) Long> values,
            @ForAll boolean tenths,
            @ForAll boolean mixed,
            @ForAll long seed) {
        Random random = new Random(seed);
        long[] wh =
                values.stream().mapToLong(value -> tenths ? value * 100 : value).toArray();
        byte[] flags = new byte[wh.length];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = mixed || i == 0 ? (byte) random.nextInt(3) : flags[0];
        }
        DayValues back = DayValues.unpack(new DayValues(wh.clone(), flags.clone()).pack());
        assertThat(back.size()).isEqualTo(wh.length);
        for (int i = 0; i < wh.length; i++) {
            assertThat(back.wh(i)).isEqualTo(wh[i]);
            assertThat(back.flag(i)).isEqualTo("AEC".charAt(flags[i]));
        }
    }
}

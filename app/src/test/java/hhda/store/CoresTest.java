package hhda.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.disk.Disk;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoresTest {
    @Test
    void resultsKeepTheOrderOfTheItems() {
        assertThat(Cores.map(IntStream.range(0, 500).boxed().toList(), 3, Progress.NONE, (item, progress) -> item * 2))
                .isEqualTo(IntStream.range(0, 500).map(item -> item * 2).boxed().toList());
    }

    @Test
    void aFailureStopsTheRestAndIsThrownOnlyOnceTheyHaveStopped() {
        AtomicInteger running = new AtomicInteger();
        Refusal refusal = new Refusal("No.");
        assertThatThrownBy(() -> Cores.map(List.of(0, 1, 2), 3, Progress.NONE, (item, progress) -> {
                    running.incrementAndGet();
                    try {
                        Disk.pause(Duration.ofMillis(20));
                        while (item > 0) {
                            progress.at("Going on for ever", Progress.UNKNOWN);
                            Disk.pause(Duration.ofMillis(20));
                        }
                        throw refusal;
                    } finally {
                        running.decrementAndGet();
                    }
                }))
                .isSameAs(refusal);
        assertThat(running).hasValue(0);
    }
}

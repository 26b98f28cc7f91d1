package hhda.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.store.disk.DiskFiles;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsKeepTheOrderOfTheItems() {
        assertThat(Parallel.map(
                        IntStream.range(0, 500).boxed().toList(), 3, Progress.NONE, (item, progress) -> item * 2))
                .isEqualTo(IntStream.range(0, 500).map(item -> item * 2).boxed().toList());
    }

    @Test
    void aFailureStopsTheRestAndIsThrownOnlyOnceTheyHaveStopped() {
        AtomicInteger running = new AtomicInteger();
        Refusal refusal = new Refusal("No.");
        assertThatThrownBy(() -> Parallel.map(List.of(0, 1, 2), 3, Progress.NONE, (item, progress) -> {
                    running.incrementAndGet();
                    try {
                        DiskFiles.pause(Duration.ofMillis(20));
                        while (item > 0) {
                            progress.at("Going on for ever", Progress.UNKNOWN);
                            DiskFiles.pause(Duration.ofMillis(20));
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

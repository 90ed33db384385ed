package io.fredholm.core.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Property(tries = 200, seed = "1")
    void eachIndexIsVisitedOnceInBlocksThatIgnoreTheThreads(
            @ForAll @IntRange(max = 500) int count,
            @ForAll @IntRange(min = 1, max = 70) int blockSize,
            @ForAll @IntRange(min = 1, max = 5) int threads) {
        AtomicIntegerArray visits = new AtomicIntegerArray(count);
        Workers.of(threads).forEachRange(count, blockSize, (from, to) -> {
            assertThat(from % blockSize).isZero();
            IntStream.range(from, to).forEach(visits::incrementAndGet);
        });
        assertThat(IntStream.range(0, count).filter(i -> visits.get(i) != 1)).isEmpty();
    }

    @Test
    void theFirstFailingBlockIsTheOneReported() {
        assertThatThrownBy(() -> Workers.of(4).forEachRange(1000, 1, (from, to) -> {
                    if (from >= 500) {
                        throw new IllegalStateException("block " + from);
                    }
                }))
                .hasMessage("block 500");
    }
}

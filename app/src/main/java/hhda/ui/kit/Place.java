package hhda.ui.kit;

import hhda.market.Mpan;
import hhda.store.Ledger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Somewhere that a link can lead. */
public sealed interface Place {
    Section section();

    record Top(Section section) implements Place {}

    record File(long id) implements Place {
        @Override
        public Section section() {
            return Section.FILES;
        }
    }

    record Sources() implements Place {
        @Override
        public Section section() {
            return Section.FILES;
        }
    }

    record Instruction(long id) implements Place {
        @Override
        public Section section() {
            return Section.PROBLEMS;
        }
    }

    record Request(long id) implements Place {
        @Override
        public Section section() {
            return Section.REQUESTS;
        }
    }

    record LossFactors() implements Place {
        @Override
        public Section section() {
            return Section.STANDING;
        }
    }

    record Run(long number) implements Place {
        @Override
        public Section section() {
            return Section.RUNS;
        }
    }

    record MeteringSystem(Mpan mpan, long knownAt) implements Place {
        @Override
        public Section section() {
            return Section.SYSTEMS;
        }
    }

    /** A Metering System as it is known now, if the text is an MPAN. */
    static Optional<Place> of(@Nullable Object mpan) {
        return Mpan.tryParse(String.valueOf(mpan)).map(valid -> new MeteringSystem(valid, Ledger.NOW));
    }
}

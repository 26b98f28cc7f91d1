package hhda.ui.kit;

import hhda.aggregation.RunScope;
import hhda.market.Mpan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Somewhere that a link can lead. */
public sealed interface Place {
    RailSection section();

    record Top(RailSection section) implements Place {}

    record File(long id) implements Place {
        @Override
        public RailSection section() {
            return RailSection.FILES;
        }
    }

    record Sources() implements Place {
        @Override
        public RailSection section() {
            return RailSection.FILES;
        }
    }

    record Instruction(long id) implements Place {
        @Override
        public RailSection section() {
            return RailSection.PROBLEMS;
        }
    }

    record Request(long id) implements Place {
        @Override
        public RailSection section() {
            return RailSection.REQUESTS;
        }
    }

    record LossFactors() implements Place {
        @Override
        public RailSection section() {
            return RailSection.STANDING;
        }
    }

    record Run(long number) implements Place {
        @Override
        public RailSection section() {
            return RailSection.RUNS;
        }
    }

    /** What the checks would find in a run that has not been done. */
    record RunCheck(RunScope scope) implements Place {
        @Override
        public RailSection section() {
            return RailSection.RUNS;
        }
    }

    record MeteringSystem(Mpan mpan, long knownAt) implements Place {
        /** As it is known now. */
        public MeteringSystem(Mpan mpan) {
            this(mpan, ModelContext.KNOWN_NOW);
        }

        @Override
        public RailSection section() {
            return RailSection.SYSTEMS;
        }
    }

    /** A Metering System as it is known now, if the text is an MPAN. */
    static Optional<Place> of(@Nullable Object mpan) {
        return Mpan.tryParse(String.valueOf(mpan)).map(MeteringSystem::new);
    }
}

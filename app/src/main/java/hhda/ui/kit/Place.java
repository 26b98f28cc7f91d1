package hhda.ui.kit;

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

    record Run(long number) implements Place {
        @Override
        public Section section() {
            return Section.RUNS;
        }
    }
}

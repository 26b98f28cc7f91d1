package hhda.aggregation.cases;

/** Something that we hold which may explain a case, with where to see it. */
public record LikelyCause(String sentence, Evidence evidence) {
    public sealed interface Evidence {}

    public record InFile(long id) implements Evidence {}

    public record InInstruction(long id) implements Evidence {}

    public record OnTimeline() implements Evidence {}

    public record InStandingData() implements Evidence {}
}

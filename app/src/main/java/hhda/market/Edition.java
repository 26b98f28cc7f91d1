package hhda.market;

import java.util.stream.Stream;

/**
 * An edition of the rules that a run goes by. A run is explained, compared and reproduced by its own edition for ever,
 * so a rule that is corrected asks here which way to go. The manual's page on editions says what each changed.
 */
public enum Edition {
    FIRST(1),
    SECOND(2);

    public static final Edition LATEST = SECOND;

    private final int number;

    Edition(int number) {
        this.number = number;
    }

    public static Edition numbered(long number) {
        return Stream.of(values())
                .filter(edition -> edition.number == number)
                .findFirst()
                .orElseThrow();
    }

    public int number() {
        return number;
    }

    /** Whether a header time more than a day after the file's delivery is disbelieved. */
    public boolean doubtsFutureHeaders() {
        return this != FIRST;
    }

    /** Whether a class that is not in force on the day takes its nearest definition, so that its energy is settled. */
    public boolean usesNearestDefinition() {
        return this != FIRST;
    }

    /** Whether a recipient whose figures have all gone gets a file of zeros. */
    public boolean sendsZeroFiles() {
        return this != FIRST;
    }

    /** Whether an allocation to a BM Unit of another GSP Group is passed over. */
    public boolean keepsAllocationsToTheirGspGroup() {
        return this != FIRST;
    }

    /** Whether D0357 and D0385 carry Metering Systems that are de-energised or excluded. */
    public boolean reportsEveryNotifiedSystem() {
        return this != FIRST;
    }

    /** Whether D0354s under different contract references are in force together. */
    public boolean keepsContractsSideBySide() {
        return this != FIRST;
    }
}

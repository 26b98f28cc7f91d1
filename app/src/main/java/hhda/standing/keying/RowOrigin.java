package hhda.standing.keying;

/** How a row of standing data came to be held. */
public sealed interface RowOrigin {
    /** As a table shows it. */
    String title();

    record Shipped() implements RowOrigin {
        @Override
        public String title() {
            return "Built in";
        }
    }

    record Loaded(long file, String name) implements RowOrigin {
        @Override
        public String title() {
            return name;
        }
    }

    record ByHand(String user) implements RowOrigin {
        @Override
        public String title() {
            return "Keyed by " + user;
        }
    }
}

package hhda.market;

/** An id with a type of its own. Its text is what flows, listings and the database hold. */
public interface Identifier {
    String text();
}

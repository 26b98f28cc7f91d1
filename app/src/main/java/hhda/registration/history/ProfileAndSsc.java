package hhda.registration.history;

/** NHH 3.2.3: a profile class with its Standard Settlement Configuration. It is stored as {@code 1/0393}. */
public record ProfileAndSsc(String profileClass, String ssc) {
    static ProfileAndSsc parse(String text) {
        int slash = text.indexOf('/');
        return new ProfileAndSsc(text.substring(0, slash), text.substring(slash + 1));
    }
}

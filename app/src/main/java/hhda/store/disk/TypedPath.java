package hhda.store.disk;

import hhda.market.Refusal;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the name of a file or folder as someone typed it. */
public final class TypedPath {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Pattern DEVICE = Pattern.compile("(?i)(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9])(\\..*)?");

    private TypedPath() {}

    /** Refuses, with the reason, a name that this system cannot give a file. */
    public static Path parse(String typed) {
        Path path;
        try {
            path = Path.of(typed);
        } catch (InvalidPathException e) {
            throw new Refusal(refusal(typed, whyInvalid(typed, e.getIndex())), e);
        }
        for (Path name : path) {
            Matcher device = DEVICE.matcher(name.toString());
            if (WINDOWS && device.matches()) {
                throw new Refusal(refusal(typed, "Windows keeps the name " + device.group(1) + " for a device"));
            }
        }
        return path;
    }

    /** For a field in the window, where there is no current folder. Explorer's Copy as path adds quotes, which are dropped. */
    public static Path parseFullFolder(String typed) {
        Path path = parse(typed.strip().replaceFirst("^\"(.*)\"$", "$1"));
        if (!path.isAbsolute()) {
            throw new Refusal("Give the folder's full path.");
        }
        return path;
    }

    private static String refusal(String typed, String why) {
        return "'" + typed.replaceAll("\\p{Cntrl}", " ") + "' cannot name a file or folder: " + why + ".";
    }

    private static String whyInvalid(String typed, int index) {
        if (typed.chars().anyMatch(Character::isISOControl)) {
            return "it holds a control character";
        }
        if (!WINDOWS) {
            return "it has a letter that this computer's language setting lacks";
        }
        if (index < 0 || index >= typed.length()) {
            return "a network path needs both a server and a share, as in \\\\server\\share";
        }
        return switch (typed.charAt(index)) {
            case '*', '?' -> "a wildcard, * or ?, cannot be used here";
            case ' ' -> "Windows does not allow a name to end with a space";
            // Command Prompt reads the end of "C:\HHDA\" as a quote that belongs to the name.
            case '"' -> "Windows does not allow \" in a name. Leave out any \\ before a closing quote";
            default -> "Windows does not allow " + typed.charAt(index) + " in a name";
        };
    }
}

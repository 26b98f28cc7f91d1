package hhda.cli;

import hhda.exchange.inbound.ZipUnpacker;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.disk.DiskFiles;
import hhda.store.disk.TypedPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Expands * and ? in the name of something to read, since Command Prompt, PowerShell and schedulers do not. */
final class Wildcards {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Pattern SEPARATOR = Pattern.compile(WINDOWS ? "[/\\\\]" : "/");
    /** The ? in this prefix of a long Windows path is no wildcard. */
    private static final String LONG_PATH = "\\\\?\\";

    private Wildcards() {}

    /** For an argument that names one file or folder. */
    static final class OneMatch implements CommandLine.ITypeConverter<Path> {
        @Override
        public Path convert(String typed) {
            List<Path> matches = expand(typed);
            if (matches.size() > 1) {
                throw new Refusal(typed + " has " + Words.count(matches.size(), "match", "matches") + ", such as "
                        + Words.list(matches.subList(0, 2)) + ". Name one.");
            }
            return matches.get(0);
        }
    }

    /** What a name stands for, in name order. A name with no wildcard stands for itself, whether or not it exists. */
    static List<Path> expand(String typed) {
        int wildcard = firstWildcard(typed);
        // Other systems allow * and ? in a name.
        if (wildcard == typed.length() || (!WINDOWS && new File(typed).exists())) {
            return List.of(TypedPath.parse(typed));
        }
        int start = 1 + Math.max(typed.lastIndexOf('/', wildcard), typed.lastIndexOf(File.separatorChar, wildcard));
        List<Path> matches = List.of(TypedPath.parse(typed.substring(0, start)));
        for (String name : SEPARATOR.splitAsStream(typed.substring(start)).toList()) {
            matches = matches.stream().flatMap(folder -> within(folder, name)).toList();
        }
        if (matches.isEmpty()) {
            throw new Refusal("Nothing matches " + typed + ".");
        }
        return matches;
    }

    /** Where the first wildcard is, which is the text's end if it has none. */
    private static int firstWildcard(String text) {
        int at = text.startsWith(LONG_PATH) ? LONG_PATH.length() : 0;
        while (at < text.length() && text.charAt(at) != '*' && text.charAt(at) != '?') {
            at++;
        }
        return at;
    }

    private static Stream<Path> within(Path folder, String name) {
        if (!Files.isDirectory(folder)) {
            return Stream.empty();
        }
        if (firstWildcard(name) == name.length()) {
            return Stream.of(folder.resolve(TypedPath.parse(name))).filter(Files::exists);
        }
        Pattern pattern = patternOf(name);
        try {
            return DiskFiles.list(folder).stream().filter(path -> {
                String found = path.getFileName().toString();
                boolean hidden = found.startsWith(".") && !name.startsWith(".");
                return pattern.matcher(found).matches() && !hidden && !ZipUnpacker.isLitter(found);
            });
        } catch (IOException e) {
            throw new Refusal(DiskFiles.describe(e), e);
        }
    }

    private static Pattern patternOf(String name) {
        // On Windows *.* also matches a name with no dot, as a flow's often is.
        String wanted = WINDOWS && name.equals("*.*") ? "*" : name;
        return Pattern.compile(
                wanted.codePoints()
                        .mapToObj(character -> switch (character) {
                            case '*' -> ".*";
                            case '?' -> ".";
                            default -> Pattern.quote(Character.toString(character));
                        })
                        .collect(Collectors.joining()),
                WINDOWS ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    }
}

package shiftlab.signal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Model-written honest work, and what copiers make of it. */
public final class TextCorpus {
  private static final Pattern DECLARED =
      Pattern.compile("(?:def|function|procedure) (\\w+)|([A-Za-z_]\\w*) ?(?::?=[^=]|\\[)");
  private static final Set<String> TYPES =
      Set.of("int", "char", "long", "array", "String", "return", "or", "const");
  private static final List<String> FILLERS =
      List.of("власне", "тобто", "саме", "зазвичай", "фактично", "просто", "also", "ще");

  private TextCorpus() {}

  public record Program(String exercise, String name, String source) {
    public Program with(String other) {
      return new Program(exercise, name, other);
    }
  }

  /** Each disguise includes those before it. */
  public enum Disguise {
    NONE,
    RENAMED,
    REORDERED,
    PADDED
  }

  public static List<Program> programs() {
    return sections("programs").stream()
        .map(section -> section.split("[ \\n]", 3))
        .map(parts -> new Program(parts[0], parts[1], parts[2]))
        .toList();
  }

  public static List<String> answers(int question) {
    return sections("answers").stream()
        .filter(section -> section.startsWith(question + " "))
        .flatMap(section -> section.lines().skip(1))
        .toList();
  }

  private static List<String> sections(String file) {
    try {
      String all = Files.readString(Path.of("src/test/resources/signals", file + ".txt"));
      return Arrays.stream(all.split("(?m)^=== ", -1)).skip(1).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Program copy(Program original, Disguise disguise, Random random) {
    if (disguise == Disguise.NONE) {
      return original;
    }
    boolean python = original.name().endsWith(".py");
    List<String> blocks =
        new ArrayList<>(List.of(renamed(original.source(), random).split("\n\n", -1)));
    if (disguise != Disguise.RENAMED) {
      Collections.shuffle(blocks, random);
    }
    List<String> lines = new ArrayList<>(String.join("\n", blocks).lines().toList());
    if (disguise == Disguise.PADDED) {
      for (String added :
          List.of("steps = 0", "steps = steps + " + random.nextInt(9), "log(\"here\", steps)")) {
        lines.add(random.nextInt(lines.size()), added + (python ? "" : ";"));
      }
    }
    String comment = python ? "  # " : " // ";
    return original.with(
        lines.stream()
            .map(line -> line.replace("    ", "\t").replace(", ", ","))
            .map(line -> python ? line : line.replace(" {", "\n{"))
            .map(
                line ->
                    random.nextInt(4) == 0 ? line + comment + "крок " + random.nextInt(99) : line)
            .collect(Collectors.joining("\r\n")));
  }

  private static String renamed(String source, Random random) {
    Set<String> names =
        DECLARED
            .matcher(source)
            .results()
            .map(name -> name.group(name.group(1) == null ? 2 : 1))
            .filter(name -> !TYPES.contains(name))
            .collect(Collectors.toSet());
    String prefix = "my" + random.nextInt(99) + "_";
    return Pattern.compile("\\w+")
        .matcher(source)
        .replaceAll(word -> (names.contains(word.group()) ? prefix : "") + word.group());
  }

  /** Shuffles the sentences, and drops, replaces, moves, inflects or adds to one word in eight. */
  public static String reworded(String answer, Random random) {
    List<String> sentences = new ArrayList<>(List.of(answer.split("(?<=\\.) ", -1)));
    Collections.shuffle(sentences, random);
    List<String> words = new ArrayList<>(List.of(String.join(" ", sentences).split(" ", -1)));
    for (int edits = words.size() / 8; edits > 0; edits--) {
      int at = random.nextInt(words.size() - 1);
      String filler = FILLERS.get(random.nextInt(FILLERS.size()));
      switch (random.nextInt(5)) {
        case 0 -> words.remove(at);
        case 1 -> words.set(at, filler);
        case 2 -> Collections.swap(words, at, at + 1);
        case 3 -> words.set(at, words.get(at).replaceAll("\\p{L}$", "ою"));
        default -> words.add(at, filler);
      }
    }
    return String.join(" ", words);
  }
}

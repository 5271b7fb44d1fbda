package shiftlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every public signature of the release is still there. {@code scripts/released-api} lists them.
 */
class ReleasedApiTest {
  private static final Path LIST = Path.of("src/test/resources/released-api.txt");

  /** Prints the list for a folder of classes, which must be on the class path. */
  public static void main(String[] arguments) throws Exception {
    signatures(Path.of(arguments[0]))
        .forEach(
            (type, members) -> {
              System.out.println(type);
              members.forEach(member -> System.out.println("  " + member));
            });
  }

  @Test
  void noReleasedSignatureIsGone() throws Exception {
    Map<String, Set<String>> present = signatures(Path.of("target/classes"));
    List<String> lines =
        Files.readAllLines(LIST).stream().filter(line -> !line.startsWith("#")).toList();
    List<String> gone = new ArrayList<>();
    String type = "";
    for (String line : lines) {
      type = line.startsWith(" ") ? type : line;
      if (!present.containsKey(type)
          || (!line.equals(type) && !present.get(type).contains(line.strip()))) {
        gone.add(type + (line.equals(type) ? "" : line));
      }
    }

    assertThat(lines).hasSizeGreaterThan(1_000);
    assertThat(gone).isEmpty();
  }

  private static Map<String, Set<String>> signatures(Path classes) throws Exception {
    Map<String, Set<String>> byType = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).toList()) {
        String name =
            classes
                .relativize(file)
                .toString()
                .replace(File.separatorChar, '.')
                .replaceAll(".class$", "");
        Class<?> type = Class.forName(name, false, ReleasedApiTest.class.getClassLoader());
        if (isReachable(type)) {
          byType.put((type.isInterface() ? "interface " : "class ") + name, members(type));
        }
      }
    }
    return byType;
  }

  private static boolean isReachable(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isReachable(type.getEnclosingClass()));
  }

  private static Set<String> members(Class<?> type) {
    Set<String> members = new TreeSet<>();
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class && isReachable(parent))
        .forEach(parent -> members.add("is " + parent.getName()));
    Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
        .flatMap(Stream::<Member>of)
        .filter(
            member ->
                member.getDeclaringClass().getName().startsWith("shiftlab.")
                    && !member.isSynthetic())
        .map(ReleasedApiTest::signature)
        .filter(text -> !text.matches(".* (equals\\(Object|hashCode\\(|toString\\()\\)"))
        .forEach(members::add);
    return members;
  }

  private static String signature(Member member) {
    String text =
        member instanceof Method method
            ? method.getReturnType().getTypeName() + " " + member.getName()
            : member instanceof java.lang.reflect.Field field
                ? field.getType().getTypeName() + " " + member.getName()
                : "new";
    if (member instanceof Executable callable) {
      text +=
          Stream.of(callable.getParameterTypes())
              .map(Class::getTypeName)
              .collect(Collectors.joining(", ", "(", ")"));
    }
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + text.replaceAll("java\\.(lang|util)\\.|shiftlab\\.", "");
  }
}

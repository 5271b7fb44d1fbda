package shiftlab.http;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates <code>${view.a.b}</code> in templates, and nothing more. That keeps logic out of
 * templates and lets view records stay package-private. With double braces, the value is written by
 * {@link Messages#format}.
 */
final class PathExpressions implements IStandardVariableExpressionEvaluator {
  private static final Pattern PATH = Pattern.compile("\\w+(?:\\.\\w+)*");

  private final Map<String, String[]> paths = new ConcurrentHashMap<>();
  private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

  @Override
  public @Nullable Object evaluate(
      IExpressionContext context,
      IStandardVariableExpression expression,
      StandardExpressionExecutionContext execution) {
    String[] path = paths.computeIfAbsent(expression.getExpression(), PathExpressions::parse);
    Object value = context.getVariable(path[0]);
    for (int i = 1; i < path.length; i++) {
      value = property(requireNonNull(value, expression.getExpression()), path[i]);
    }
    return execution.getPerformTypeConversion() ? Templates.messages(context).format(value) : value;
  }

  private static String[] parse(String expression) {
    if (!PATH.matcher(expression).matches()) {
      throw new IllegalArgumentException("Only a.b.c may stand in ${}, not: " + expression);
    }
    return expression.split("\\.", -1);
  }

  private @Nullable Object property(Object owner, String name) {
    if (owner instanceof Collection<?> items && (name.equals("empty") || name.equals("size"))) {
      return name.equals("empty") ? (Object) items.isEmpty() : items.size();
    }
    Class<?> type = owner.getClass();
    Method accessor =
        accessors
            .computeIfAbsent(type, unused -> new ConcurrentHashMap<>())
            .computeIfAbsent(name, unused -> accessor(type, name));
    try {
      return accessor.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + name + " of " + type, e);
    }
  }

  private static Method accessor(Class<?> type, String name) {
    String capitalised = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    Set<String> names = Set.of(name, "get" + capitalised, "is" + capitalised);
    return Stream.concat(Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getMethods()))
        .filter(method -> method.getParameterCount() == 0 && names.contains(method.getName()))
        .filter(Method::trySetAccessible)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(type + " has no " + name));
  }
}

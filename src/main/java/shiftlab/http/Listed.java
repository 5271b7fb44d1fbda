package shiftlab.http;

import java.util.List;
import java.util.function.Function;

/** The first items of a long list, and how many more there are that the page does not show. */
public record Listed<T>(List<T> items, int more) {
  private static final int MOST = 200;

  public static <T> Listed<T> first(List<T> all) {
    return first(all, Function.identity());
  }

  public static <S, T> Listed<T> first(List<S> all, Function<S, T> view) {
    return first(all, MOST, view);
  }

  public static <S, T> Listed<T> first(List<S> all, int most, Function<S, T> view) {
    return new Listed<>(
        all.stream().limit(most).map(view).toList(), Math.max(0, all.size() - most));
  }

  boolean any() {
    return !items.isEmpty();
  }
}

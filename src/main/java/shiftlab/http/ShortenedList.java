package shiftlab.http;

import java.util.List;
import java.util.function.Function;

/** The first items of a long list, and how many more there are that the page does not show. */
public record ShortenedList<T>(List<T> items, int more) {
  private static final int MOST = 200;

  public static <T> ShortenedList<T> first(List<T> all) {
    return first(all, Function.identity());
  }

  public static <S, T> ShortenedList<T> first(List<S> all, Function<S, T> view) {
    return first(all, MOST, view);
  }

  public static <S, T> ShortenedList<T> first(List<S> all, int most, Function<S, T> view) {
    return new ShortenedList<>(
        all.stream().limit(most).map(view).toList(), Math.max(0, all.size() - most));
  }

  boolean any() {
    return !items.isEmpty();
  }
}

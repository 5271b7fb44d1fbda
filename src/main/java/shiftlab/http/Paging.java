package shiftlab.http;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One page of a long list, for the fragment {@code fragments/paging}. */
public record Paging<T>(
    List<T> items,
    int first,
    int last,
    int total,
    @Nullable String previous,
    @Nullable String next) {
  private static final int SIZE = 100;

  /** The page that the query's {@code page} asks for. */
  public static <T> Paging<T> of(List<T> all, Form query) {
    int pages = Math.max(1, (all.size() + SIZE - 1) / SIZE);
    int page = Math.max(1, Math.min(pages, query.integer("page").orElse(1)));
    int from = (page - 1) * SIZE;
    int to = Math.min(all.size(), from + SIZE);
    return new Paging<>(
        all.subList(from, to),
        from + 1,
        to,
        all.size(),
        page > 1 ? query.linkWith("page", String.valueOf(page - 1)) : null,
        page < pages ? query.linkWith("page", String.valueOf(page + 1)) : null);
  }

  /** Everything on one page. */
  public static <T> Paging<T> whole(List<T> all) {
    return new Paging<>(all, 1, all.size(), all.size(), null, null);
  }

  public <V> Paging<V> map(Function<T, V> view) {
    return flatMap(view.andThen(Stream::of));
  }

  public <V> Paging<V> flatMap(Function<T, Stream<V>> view) {
    return new Paging<>(items.stream().flatMap(view).toList(), first, last, total, previous, next);
  }
}

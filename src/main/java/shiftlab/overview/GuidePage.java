package shiftlab.overview;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;

/** The instructor's guide. The manual has a copy of its English text, which a test compares. */
final class GuidePage {
  private static final List<String> SECTIONS =
      List.of("before", "during", "after", "export", "next");

  private record Section(String title, List<List<Words>> paragraphs) {}

  /** In a message, ** encloses the name of a button or a tab. */
  private record Words(String text, boolean label) {}

  private GuidePage() {}

  static void show(Visit visit) {
    Messages messages = visit.messages();
    List<Section> sections = SECTIONS.stream().map(id -> section(messages, "guide." + id)).toList();
    visit.show(Page.of("overview/guide", messages.get("guide.title"), sections));
  }

  private static Section section(Messages messages, String key) {
    return new Section(
        messages.get(key),
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> messages.plain(key + "." + number))
            .takeWhile(Optional::isPresent)
            .map(paragraph -> wordsOf(paragraph.orElseThrow()))
            .toList());
  }

  private static List<Words> wordsOf(String paragraph) {
    String[] pieces = paragraph.split("\\*\\*", -1);
    return IntStream.range(0, pieces.length)
        .mapToObj(i -> new Words(pieces[i], i % 2 == 1))
        .toList();
  }
}

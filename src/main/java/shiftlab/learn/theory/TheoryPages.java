package shiftlab.learn.theory;

import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.http.NotationQuery;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.learn.HeldBack;
import shiftlab.learn.WayBack;
import shiftlab.part.Holds;
import shiftlab.part.written.WrittenPart;
import shiftlab.search.Notation;
import shiftlab.solution.NotationSample;

/** The index of the theory, and the page of each topic. */
final class TheoryPages {
  /**
   * The answers to the control questions are held back while an assignment grades them. The theory
   * is in the handout's notation. A reader who has another is told how {@code own} differs from
   * {@code usual}, and {@code query} carries it on.
   */
  private record View(
      Topic topic,
      int topics,
      Object lesson,
      @Nullable ZonedDateTime answersFrom,
      @Nullable String back,
      NotationSample usual,
      @Nullable NotationSample own,
      String query) {}

  private TheoryPages() {}

  static void index(Visit visit) {
    visit.show(
        Page.of(
            "learn/theory/index", visit.messages().get("learn.index"), List.of(Topic.values())));
  }

  static void topic(Visit visit, Holds holds) {
    Topic topic =
        Messages.constantOf(Topic.class, visit.pathText("topic")).orElseThrow(Refusal::notFound);
    Messages messages = visit.messages();
    ZonedDateTime answersFrom =
        holds.onPart(WrittenPart.QUESTIONS).map(HeldBack::until).orElse(null);
    Notation own = NotationQuery.of(visit);
    View view =
        new View(
            topic,
            Topic.values().length,
            topic.lesson(messages),
            answersFrom,
            WayBack.of(visit),
            new NotationSample(messages),
            own.isHandout() ? null : new NotationSample(messages.writing(own)),
            NotationQuery.addedTo("", own));
    visit.show(Page.of("learn/theory/topic", messages.about("learn", topic), view));
  }
}

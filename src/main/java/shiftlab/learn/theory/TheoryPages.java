package shiftlab.learn.theory;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.FurtherPart;
import shiftlab.part.Holds;

/** The index of the theory, and each topic with the way to its neighbours. */
final class TheoryPages {
  private record View(
      TopicLink topic,
      int topics,
      String template,
      Object lesson,
      @Nullable String answersFrom,
      @Nullable TopicLink previous,
      @Nullable TopicLink next) {}

  private TheoryPages() {}

  static void index(Visit visit) {
    Messages messages = visit.messages();
    visit.show(Page.of("learn/index", messages.get("learn.index"), links(messages)));
  }

  static void topic(Visit visit, Holds holds) {
    Topic topic =
        Messages.constantOf(Topic.class, visit.pathText("topic")).orElseThrow(Refusal::notFound);
    List<TopicLink> links = links(visit.messages());
    TopicLink link = TopicLink.to(topic, visit.messages());
    int place = links.indexOf(link);
    View view =
        new View(
            link,
            links.size(),
            "learn/topics/" + topic.id(),
            topic.lesson(visit.messages()),
            holds
                .on(FurtherPart.QUESTIONS)
                .map(hold -> visit.messages().time(hold.until(), hold.zone()))
                .orElse(null),
            place > 0 ? links.get(place - 1) : null,
            place + 1 < links.size() ? links.get(place + 1) : null);
    visit.show(Page.of("learn/topic", link.title(), view));
  }

  private static List<TopicLink> links(Messages messages) {
    return Arrays.stream(Topic.values()).map(topic -> TopicLink.to(topic, messages)).toList();
  }
}

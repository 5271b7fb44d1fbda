package shiftlab.learn.theory;

import java.util.List;
import shiftlab.http.Messages;

/** A theory page as other pages name it. */
record TopicLink(int number, String id, String title, String lead) {

  static TopicLink to(Topic topic, Messages messages) {
    String key = "learn." + topic.id();
    return new TopicLink(
        List.of(Topic.values()).indexOf(topic) + 1,
        topic.id(),
        messages.get(key),
        messages.get(key + ".lead"));
  }
}

package shiftlab.learn.theory;

import java.util.List;
import shiftlab.http.Messages;

/** The lab's control questions, each with a short answer and the page that explains it. */
record QuestionsLesson(List<Question> questions) {

  record Question(String text, String answer, TopicLink more) {}

  static QuestionsLesson of(Messages messages) {
    return new QuestionsLesson(
        List.of(
            question("terms", Topic.TERMS, messages),
            question("naive", Topic.NAIVE, messages),
            question("rabin-karp", Topic.RABIN_KARP, messages),
            question("kmp", Topic.KMP, messages),
            question("prefix-function", Topic.PREFIX_FUNCTION, messages),
            question("stages", Topic.KMP, messages)));
  }

  private static Question question(String id, Topic topic, Messages messages) {
    String key = "learn.control." + id;
    return new Question(
        messages.get(key), messages.get(key + ".answer"), TopicLink.to(topic, messages));
  }
}

package shiftlab.learn.theory;

import java.util.List;

/** One of the lab's control questions, by the id in its messages, and the page that explains it. */
record ControlQuestion(String id, Topic topic) {
  static final List<ControlQuestion> ALL =
      List.of(
          new ControlQuestion("terms", Topic.TERMS),
          new ControlQuestion("naive", Topic.NAIVE),
          new ControlQuestion("rabin-karp", Topic.RABIN_KARP),
          new ControlQuestion("kmp", Topic.KMP),
          new ControlQuestion("prefix-function", Topic.PREFIX_FUNCTION),
          new ControlQuestion("stages", Topic.KMP));
}

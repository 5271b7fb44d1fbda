package shiftlab.part;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import shiftlab.assignment.Grading;
import shiftlab.grade.GradeItem;

/**
 * What the settings give one figure of points: an algorithm of the worksheet, a part, or the parts
 * that {@linkplain Part#task share a task}.
 *
 * @param lines share those points by their weights
 */
public record LabTask(String id, List<GradeItem.Line> lines, boolean extra) {
  /** In the order of the lab. */
  public static List<LabTask> of(Parts parts) {
    Map<String, LabTask> tasks = new LinkedHashMap<>();
    for (Part part : parts.all()) {
      for (GradeItem item : part.items()) {
        String id = part.items().size() == 1 ? part.task() : item.id();
        tasks.merge(id, new LabTask(id, item.lines(), part.isExtra()), LabTask::with);
      }
    }
    return List.copyOf(tasks.values());
  }

  private LabTask with(LabTask other) {
    return new LabTask(id, Stream.concat(lines.stream(), other.lines.stream()).toList(), extra);
  }

  public int weightIn(Grading grading) {
    return new GradeItem(id, lines).weightIn(grading);
  }
}

package shiftlab.part.program;

import org.jspecify.annotations.Nullable;

/** The file inputs of a multipart form, for the fragment {@code part/program/pieces :: files}. */
public record FileFields(
    boolean withSource, @Nullable String outputError, @Nullable String sourceError) {
  static final String OUTPUT = "output";
  static final String SOURCE = "source";

  public static FileFields blank(boolean withSource) {
    return new FileFields(withSource, null, null);
  }

  public boolean refused() {
    return outputError != null || sourceError != null;
  }

  public int outputKilobytes() {
    return ExerciseFiles.MAX_OUTPUT_BYTES / 1024;
  }

  public int sourceKilobytes() {
    return ExerciseFiles.MAX_SOURCE_BYTES / 1024;
  }
}

package shiftlab.sandbox;

import java.util.Locale;

/** One file of a program. Its name is a relative path, with forward slashes. */
public record SourceText(String name, String text) {
  /** In lower case and without its dot, or empty. */
  public String extension() {
    String last = lastName();
    int dot = last.lastIndexOf('.');
    return dot < 0 ? "" : last.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The name without its folders and its extension. */
  public String stem() {
    String last = lastName();
    int dot = last.lastIndexOf('.');
    return dot < 0 ? last : last.substring(0, dot);
  }

  public String lastName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}

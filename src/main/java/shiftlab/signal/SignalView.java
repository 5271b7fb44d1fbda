package shiftlab.signal;

import java.util.List;
import shiftlab.http.Link;

/**
 * A signal as staff see it, in {@code signal/signals :: list}. Similar answers to several questions
 * of one part make one view.
 *
 * @param more how many classmates there are besides those who have a link
 */
public record SignalView(
    Signal.Kind kind, String sentence, List<Link> classmates, int more, SignalEvidence evidence) {}

package shiftlab.part.written;

import java.math.BigDecimal;
import shiftlab.part.FurtherPart;

/** A mark from an oral defence. It stands for a whole written part. */
public record OralMark(int studentId, FurtherPart part, BigDecimal mark) {}

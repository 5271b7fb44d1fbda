package shiftlab.marking;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * So many points out of so many, as in "7.5 of 10". {@code earned} is null until there is a mark.
 */
public record Points(@Nullable BigDecimal earned, BigDecimal most) {}

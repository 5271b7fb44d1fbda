package shiftlab.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * With {@code -Dtries=N}, no jqwik property tries more than N cases. jqwik finds this class through
 * META-INF/services.
 */
public final class FewerTries implements AroundPropertyHook {
  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    Integer most = Integer.getInteger("tries");
    if (most != null) {
      context.attributes().setTries(Math.min(most, context.attributes().tries().orElse(most)));
    }
    return property.execute();
  }
}

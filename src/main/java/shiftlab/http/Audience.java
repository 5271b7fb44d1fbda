package shiftlab.http;

import org.thymeleaf.context.IExpressionContext;

/** All that a template's messages and links depend on. */
record Audience(Language language, String basePath) {
  static final String VARIABLE = "audience";

  static Audience of(IExpressionContext context) {
    return (Audience) context.getVariable(VARIABLE);
  }
}

package shiftlab.http;

import org.thymeleaf.context.IExpressionContext;

/** The language and the site's sub-path, which a template's messages and links depend on. */
record RenderSettings(Language language, String basePath) {
  static final String VARIABLE = "renderSettings";

  static RenderSettings of(IExpressionContext context) {
    return (RenderSettings) context.getVariable(VARIABLE);
  }
}

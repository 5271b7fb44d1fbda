package shiftlab.http;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardUtextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The attribute {@code th:write}, which replaces its element with a {@link Markup.Source}, or with
 * nothing for null.
 */
final class MarkupProcessor extends AbstractStandardExpressionAttributeTagProcessor {
  MarkupProcessor() {
    super(TemplateMode.HTML, "th", "write", StandardUtextTagProcessor.PRECEDENCE, false);
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName name,
      String expression,
      @Nullable Object source,
      IElementTagStructureHandler result) {
    Messages messages = Messages.in(RenderSettings.of(context).language());
    result.replaceWith(source == null ? "" : Markup.of((Markup.Source) source, messages), false);
  }
}

package shiftlab.http;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardUtextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** {@code th:write} puts a {@link Markup.Source} in its element's place, or nothing for null. */
final class WrittenMarkup extends AbstractStandardExpressionAttributeTagProcessor {
  WrittenMarkup() {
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
    Messages messages = Messages.in(Audience.of(context).language());
    result.replaceWith(source == null ? "" : Markup.of((Markup.Source) source, messages), false);
  }
}

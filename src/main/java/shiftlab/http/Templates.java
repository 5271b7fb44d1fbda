package shiftlab.http;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateOutputException;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardUtextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Renders a feature's template inside the common layout. */
final class Templates {
  private static final TemplateEngine ENGINE = engine();

  /**
   * The variables that messages and links depend on. They are not taken from {@code page}, since a
   * template may reuse that name.
   */
  private static final String MESSAGES = "siteMessages";

  private static final String BASE_PATH = "siteBasePath";

  private Templates() {}

  static void render(Layout layout, Object view, OutputStream out) throws IOException {
    Context context = new Context(layout.language().locale(), Map.of("page", layout, "view", view));
    context.setVariable(MESSAGES, layout.visit().messages());
    context.setVariable(BASE_PATH, layout.basePath());
    try {
      ENGINE.process(
          "fragments/layout",
          context,
          new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    } catch (TemplateOutputException e) {
      throw new IOException(e);
    }
  }

  /** The messages of the page that is being rendered. */
  static Messages messages(IExpressionContext context) {
    return (Messages) context.getVariable(MESSAGES);
  }

  private static TemplateEngine engine() {
    ClassLoaderTemplateResolver files =
        new ClassLoaderTemplateResolver(Templates.class.getClassLoader());
    files.setPrefix("templates/");
    files.setSuffix(".html");
    files.setCharacterEncoding("UTF-8");
    StandardDialect dialect = new Dialect();
    dialect.setVariableExpressionEvaluator(new PathExpressions());
    TemplateEngine engine = new TemplateEngine();
    engine.setTemplateResolver(files);
    engine.setDialect(dialect);
    engine.setMessageResolver(new MessageLookup());
    engine.setLinkBuilder(new Links());
    return engine;
  }

  private static final class Dialect extends StandardDialect {
    @Override
    public Set<IProcessor> getProcessors(String prefix) {
      Set<IProcessor> processors = new LinkedHashSet<>(super.getProcessors(prefix));
      processors.add(new MarkupProcessor());

      return processors;
    }
  }

  /**
   * The attribute {@code th:write}, which replaces its element with a {@link Markup.Source}, or
   * with nothing for null.
   */
  private static final class MarkupProcessor
      extends AbstractStandardExpressionAttributeTagProcessor {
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
      result.replaceWith(
          source == null ? "" : Markup.of((Markup.Source) source, messages(context)), false);
    }
  }

  private static final class MessageLookup extends AbstractMessageResolver {
    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      return messages(context).get(key, arguments);
    }

    @Override
    public String createAbsentMessageRepresentation(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      throw new IllegalArgumentException("No message " + key);
    }
  }

  private static final class Links extends StandardLinkBuilder {
    @Override
    protected String processLink(IExpressionContext context, String link) {
      String folder = context.getVariable(BASE_PATH) + Assets.FOLDER;
      return link.startsWith(folder)
          ? folder + Assets.hashed(link.substring(folder.length()))
          : link;
    }

    @Override
    protected String computeContextPath(
        IExpressionContext context, String base, Map<String, Object> parameters) {
      return (String) context.getVariable(BASE_PATH);
    }
  }
}

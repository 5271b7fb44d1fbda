package shiftlab.http;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateOutputException;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Renders a feature's template inside the common layout. */
final class Templates {
  private static final TemplateEngine ENGINE = engine();

  private Templates() {}

  static void render(Layout layout, Object view, OutputStream out) throws IOException {
    RenderSettings settings = new RenderSettings(layout.language(), layout.basePath());
    try {
      ENGINE.process(
          "fragments/layout",
          new Context(
              layout.language().locale(),
              Map.of("page", layout, "view", view, RenderSettings.VARIABLE, settings)),
          new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    } catch (TemplateOutputException e) {
      throw new IOException(e);
    }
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

  private static final class MessageLookup extends AbstractMessageResolver {
    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      return Messages.in(RenderSettings.of(context).language()).get(key, arguments);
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
      String folder = RenderSettings.of(context).basePath() + Assets.FOLDER;
      return link.startsWith(folder)
          ? folder + Assets.hashed(link.substring(folder.length()))
          : link;
    }

    @Override
    protected String computeContextPath(
        IExpressionContext context, String base, Map<String, Object> parameters) {
      return RenderSettings.of(context).basePath();
    }
  }
}

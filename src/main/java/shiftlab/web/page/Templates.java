package shiftlab.web.page;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Renders a feature's template inside the common layout. */
public final class Templates {
  private static final TemplateEngine ENGINE = engine();

  /**
   * More pages at once finish no sooner, and starve the compiler of a server that has just started.
   * There are more turns than for heavy work, which therefore cannot take them all.
   */
  private static final Semaphore TURNS =
      new Semaphore(Math.max(3, Runtime.getRuntime().availableProcessors()), true);

  private Templates() {}

  /** Does now what the first page would otherwise wait for. */
  public static void prepare() {
    ENGINE.getConfiguration();
  }

  static String render(Frame frame, Object view) {
    TURNS.acquireUninterruptibly();
    try {
      return render(
          "fragments/layout",
          new Audience(frame.language(), frame.basePath()),
          Map.of("page", frame, "view", view));
    } finally {
      TURNS.release();
    }
  }

  private static String render(String template, Audience audience, Map<String, Object> variables) {
    Context context = new Context(audience.language().locale(), variables);
    context.setVariable(Audience.VARIABLE, audience);
    return ENGINE.process(template, context);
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
      processors.add(new WrittenMarkup());
      processors.add(
          new ReusedFragments(
              (fragment, audience) ->
                  render("fragments/reused", audience, Map.of("fragment", fragment))));
      return processors;
    }
  }

  private static final class MessageLookup extends AbstractMessageResolver {
    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      return Messages.in(Audience.of(context).language()).get(key, arguments);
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
      String folder = Audience.of(context).basePath() + Assets.FOLDER;
      return link.startsWith(folder)
          ? folder + Assets.hashed(link.substring(folder.length()))
          : link;
    }

    @Override
    protected String computeContextPath(
        IExpressionContext context, String base, Map<String, Object> parameters) {
      return Audience.of(context).basePath();
    }
  }
}

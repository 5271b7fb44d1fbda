package shiftlab.app;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shiftlab.json.HealthReportJson;
import shiftlab.json.UnreadableSetException;
import shiftlab.json.VariantSetJson;
import shiftlab.search.Task;
import shiftlab.sets.table.VariantSheets;
import shiftlab.table.TableException;
import shiftlab.table.TableReader;
import shiftlab.variant.DraftSet;
import shiftlab.variant.HealthReport;

/** The {@code variants check} command, which prints the health report of a set. */
@Command(
    name = "check",
    description = "Print the health report of a set. The exit status is 2 if it has errors.")
final class CheckVariantsCommand extends TerminalCommand {

  @Parameters(
      paramLabel = "FILE",
      description = "The set as JSON or a table, or - for standard input.")
  private String file = InputFile.STANDARD_INPUT;

  @Option(names = "--json", description = "Print the report as one line of JSON.")
  private boolean json;

  @Option(
      names = "--mend",
      description = "Print the set with its look-alike letters mended, in place of the report.")
  private boolean mend;

  @Option(names = "--radix", paramLabel = "D", description = "The radix of a table; 10 by default.")
  private int radix = Task.DEFAULT_RADIX;

  @Override
  public void run() {
    DraftSet draft = read();
    HealthReport report = HealthReport.of(mend ? draft.mended() : draft);
    if (mend) {
      report.set().map(VariantSetJson::write).ifPresent(terminal().out()::print);
    } else if (json) {
      println(HealthReportJson.of(report));
    } else {
      HealthReportText.lines(report).forEach(this::println);
    }
    if (report.errorCount() > 0) {
      throw new CommandFailure(
          "errors in the set: %s; the first is in %s"
              .formatted(report.errorCount(), HealthReportText.firstError(report)));
    }
  }

  private DraftSet read() {
    InputFile input = input(file);
    byte[] bytes = input.read(TableReader.MAX_FILE_BYTES);
    try {
      return VariantSetJson.resembles(bytes) ? VariantSetJson.read(bytes) : table(bytes);
    } catch (TableException e) {
      throw input.cannotRead(e.message(ENGLISH));
    } catch (UnreadableSetException e) {
      throw input.cannotRead(e.getMessage());
    }
  }

  private DraftSet table(byte[] bytes) {
    VariantSheets sheets = VariantSheets.read(TableReader.read(bytes));
    sheets.unread().forEach(sheet -> warn(ENGLISH.get("sets.table.unread", sheet)));
    failOn(sheets.problems(ENGLISH));
    if (sheets.lacksPrimes()) {
      warn("the table has no primes, so a prime q was chosen for each variant");
    }
    return sheets.draft(VariantSetJson.UNNAMED, radix);
  }
}

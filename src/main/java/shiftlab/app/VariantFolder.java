package shiftlab.app;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import shiftlab.assignment.Settings;
import shiftlab.json.UnreadableSetException;
import shiftlab.json.VariantSetJson;
import shiftlab.sets.KnownSet;
import shiftlab.variant.HealthReport;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/**
 * Reads the sets that {@code serve --variants} offers. A bad file is left out with a warning, so
 * that it cannot keep the server from starting.
 */
final class VariantFolder {
  private static final String ENDING = ".json";

  private VariantFolder() {}

  static List<KnownSet> read(Path folder, Terminal terminal) {
    List<KnownSet> sets = new ArrayList<>();
    List<Variant> handout = VariantSet.handout().variants();
    for (Path file : files(folder, terminal)) {
      try (InputStream in = new FileInputStream(file.toFile())) {
        HealthReport report =
            HealthReport.of(VariantSetJson.read(in.readNBytes(VariantSetJson.MAX_BYTES + 1)));
        if (report.errorCount() > 0) {
          terminal.warn(
              file + " is left out: there is an error in " + HealthReportText.firstError(report));
        }
        report
            .set()
            .filter(
                set -> !(set.id().equals(Settings.Tasks.HANDOUT) && set.variants().equals(handout)))
            .ifPresent(set -> sets.add(named(set, file.getFileName().toString())));
      } catch (IOException | UnreadableSetException e) {
        terminal.warn(file + " is left out: " + e.getMessage());
      }
    }
    return sets;
  }

  private static KnownSet named(VariantSet set, String file) {
    String stem = file.substring(0, file.length() - ENDING.length());
    return new KnownSet(KnownSet.fitted(stem, ""), KnownSet.Source.FILE, file, set);
  }

  private static List<Path> files(Path folder, Terminal terminal) {
    String cause;
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> files = all.filter(VariantFolder::isSet).sorted().toList();
      if (files.isEmpty()) {
        terminal.warn(folder + " has no " + ENDING + " files");
      }
      return files;
    } catch (NoSuchFileException e) {
      cause = "there is no such folder";
    } catch (NotDirectoryException e) {
      cause = "it is a file; name the folder that holds it";
    } catch (AccessDeniedException e) {
      cause = "permission denied";
    } catch (IOException | UncheckedIOException e) {
      cause = e.getMessage();
    }
    throw new CommandFailure("cannot read --variants " + folder + ": " + cause);
  }

  /** macOS leaves a hidden ._name.json beside each file that it copies. */
  private static boolean isSet(Path file) {
    String name = file.getFileName().toString();
    return name.toLowerCase(Locale.ROOT).endsWith(ENDING)
        && !name.startsWith(".")
        && Files.isRegularFile(file);
  }
}

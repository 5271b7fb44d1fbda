package shiftlab.part.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.poifs.filesystem.FileMagic;
import shiftlab.http.Form;
import shiftlab.http.Upload;
import shiftlab.part.SourceFile;
import shiftlab.part.program.RefusedFileException.Reason;
import shiftlab.sandbox.SourceText;
import shiftlab.table.FileText;

/** Makes one program of what a student sends: files, ZIPs and notebooks, or a pasted text. */
final class SourceReader {
  static final int MAX_BYTES = 256 * 1024;
  static final int MAX_FILES = 50;

  private static final Set<String> PROJECT =
      words(
          "sln slnx suo csproj vbproj vcxproj vcproj pyproj filters user cbp dev layout pro lpi lps"
              + " dproj pabcproj iml gradle pbxproj code-workspace");
  private static final Set<String> SOURCE =
      words(
          "py ipynb c h cpp cc cxx hpp hh java cs pas pp dpr lpr inc js mjs ts go rs kt scala swift"
              + " rb php pl lua dart hs fs vb r m jl");

  /** What builds, editors and Mac's archiver put into a project. */
  private static final Pattern GENERATED =
      Pattern.compile(
          "(?i)(?:^|/)(?:\\.[^/.][^/]*+|__MACOSX|obj|bin|build|target|cmake-build-[^/]*+|CMakeFiles|venv"
              + "|site-packages|node_modules)/|(?:^|/)\\._");

  private static final Pattern PYTHON_ENCODING =
      Pattern.compile("\\A((?:#.{0,200}\n)?#.{0,200}coding[:=]\\h*+)[-\\w.]++");

  private final List<SourceText> files = new ArrayList<>();
  private int unpacked;

  private SourceReader() {}

  private static Set<String> words(String all) {
    return Set.of(all.split(" ", -1));
  }

  /** Other files, such as a project's or an input, are left out if sources come with them. */
  static SourceFile of(List<Upload> uploads) throws RefusedFileException {
    SourceReader reader = new SourceReader();
    boolean known = uploads.stream().anyMatch(one -> isSource(one.name()) || isZip(one));
    List<Upload> wanted =
        uploads.stream()
            .filter(one -> known ? isSource(one.name()) || isZip(one) : !isProject(one.name()))
            .toList();
    if (wanted.isEmpty()) {
      throw new RefusedFileException(Reason.PROJECT);
    }
    for (Upload upload : wanted) {
      if (isZip(upload)) {
        reader.unpack(upload.bytes());
      } else {
        reader.add(upload.name(), upload.bytes());
      }
    }
    return checked(reader.files);
  }

  static SourceFile pasted(String name, String text) throws RefusedFileException {
    return checked(new SourceFile(name, tidy(text)).files());
  }

  private static boolean isSource(String name) {
    return SOURCE.contains(new SourceText(name, "").extension());
  }

  /** An office document is a ZIP too, and only its name tells. */
  private static boolean isZip(Upload upload) {
    return FileMagic.valueOf(upload.bytes()) == FileMagic.OOXML
        && !new SourceText(upload.name(), "").extension().matches("docx|xlsx|pptx|od[tsp]");
  }

  private static boolean isProject(String name) {
    SourceText file = new SourceText(name, "");
    return PROJECT.contains(file.extension())
        || Set.of("CMakeLists.txt", "Makefile", "pom.xml").contains(file.lastName());
  }

  private void unpack(byte[] archive) throws RefusedFileException {
    // Ukrainian Windows writes names in this code page, unless it marks them as UTF-8.
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
            .setCharset("IBM866")
            .get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      List<ZipArchiveEntry> sources =
          entries.stream()
              .filter(entry -> isSource(entry.getName()))
              .filter(entry -> !GENERATED.matcher(entry.getName()).find())
              .sorted(Comparator.comparing(ZipArchiveEntry::getName))
              .toList();
      if (sources.isEmpty()) {
        throw new RefusedFileException(Reason.NO_SOURCE);
      }
      String top = commonFolder(sources);
      for (ZipArchiveEntry entry : sources) {
        try (InputStream in = zip.getInputStream(entry)) {
          add(entry.getName().substring(top.length()), in.readNBytes(Form.MAX_UPLOAD_BYTES + 1));
        }
      }
    } catch (IOException | IllegalArgumentException | NoClassDefFoundError e) {
      // The last is how the library meets a rare compression whose code the jar leaves out.
      throw new RefusedFileException(Reason.BAD_ARCHIVE);
    }
  }

  private static String commonFolder(List<ZipArchiveEntry> sorted) {
    String first = sorted.get(0).getName();
    String last = sorted.get(sorted.size() - 1).getName();
    int differ = Arrays.mismatch(first.toCharArray(), last.toCharArray());
    return first.substring(0, first.lastIndexOf('/', differ < 0 ? first.length() : differ - 1) + 1);
  }

  private void add(String name, byte[] bytes) throws RefusedFileException {
    unpacked += bytes.length;
    if (files.size() == MAX_FILES || unpacked > Form.MAX_UPLOAD_BYTES) {
      throw new RefusedFileException(
          files.size() == MAX_FILES ? Reason.TOO_MANY : Reason.TOO_LARGE);
    }
    String text = ExerciseFiles.text(bytes);
    if (FileText.isBinary(text)) {
      throw new RefusedFileException(Reason.BINARY);
    }
    SourceText sent = new SourceText(name, text);
    SourceText file = Notebook.code(sent).orElse(sent);
    if (file.extension().equals("ipynb")) {
      throw new RefusedFileException(Reason.BAD_NOTEBOOK);
    }
    files.add(new SourceText(file.name(), tidy(file.text())));
  }

  /**
   * Chats and documents turn a program's spaces into no-break ones, which no compiler takes. Python
   * believes a file's own word on its encoding, which is UTF-8 from here on.
   */
  private static String tidy(String text) {
    String plain =
        text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ').replace("\uFEFF", "");
    return PYTHON_ENCODING.matcher(plain).replaceFirst("$1utf-8");
  }

  private static SourceFile checked(List<SourceText> files) throws RefusedFileException {
    if (files.stream().allMatch(file -> file.text().isBlank())) {
      throw new RefusedFileException(Reason.EMPTY);
    }
    for (SourceText file : files) {
      ExerciseFiles.requireSource(file.text());
    }
    // The size comes last, since an input is often this large, and "wrong file" helps more.
    SourceFile source = SourceFile.of(files);
    if (files.size() > MAX_FILES
        || source.text().getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
      throw new RefusedFileException(files.size() > MAX_FILES ? Reason.TOO_MANY : Reason.TOO_LARGE);
    }
    return source;
  }
}

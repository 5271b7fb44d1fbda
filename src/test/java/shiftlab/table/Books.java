package shiftlab.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks for tests: a made-up roster, and copies of it with parts replaced. */
public final class Books {
  static final String SHEET = "xl/worksheets/sheet1.xml";
  static final String STRINGS = "xl/sharedStrings.xml";

  private Books() {}

  static byte[] written(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(file, "Test", "1.0")) {
      content.accept(workbook);
    }
    return file.toByteArray();
  }

  /** Each text is a sheet: its name, and then rows with semicolons between their cells. */
  public static byte[] ofSheets(String... sheets) throws IOException {
    return written(
        workbook -> {
          for (String text : sheets) {
            List<String> lines = text.lines().toList();
            Worksheet sheet = workbook.newWorksheet(lines.get(0));
            for (int row = 1; row < lines.size(); row++) {
              String[] cells = lines.get(row).split(";", -1);
              for (int column = 0; column < cells.length; column++) {
                sheet.value(row - 1, column, cells[column]);
              }
            }
          }
        });
  }

  public static Table firstSheet(byte[] file) {
    return TableReader.read(file).sheets().get(0).table();
  }

  public static Table firstSheet(String pasted) {
    return pasted(pasted).sheets().get(0).table();
  }

  public static TableFile pasted(String text) {
    return TableReader.read(text);
  }

  /** What reading a workbook with these sheets would give, without the cost of writing one. */
  public static TableFile file(List<String> names, List<List<List<String>>> sheets) {
    TableBuilder file = new TableBuilder();
    for (int i = 0; i < sheets.size(); i++) {
      List<List<String>> rows = sheets.get(i);
      IntStream.range(0, rows.size()).forEach(row -> file.add(row + 1, rows.get(row)));
      file.endSheet(names.get(i), false);
    }
    return file.build();
  }

  public static byte[] sample(String path) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/rosters", path));
  }

  public static byte[] ods(String rows) throws IOException {
    return zip(Map.of("content.xml", "<document><table name='S'>" + rows + "</table></document>"));
  }

  public static byte[] docx(String body) throws IOException {
    return zip(Map.of("word/document.xml", "<document>" + body + "</document>"));
  }

  /** An .xls file whose header declares 200 MB of sectors. */
  public static byte[] oversizedXls() throws IOException {
    byte[] file = sample("office/groups.xls");
    ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(0x2C, 3200);
    return file;
  }

  public static byte[] roster() throws IOException {
    return written(
        workbook -> {
          Worksheet sheet = workbook.newWorksheet("КН-21");
          sheet.value(0, 1, "Список групи");
          sheet.value(2, 1, "№");
          sheet.value(2, 2, "ПІБ");
          sheet.value(2, 3, "ID");
          sheet.value(3, 1, 1.0);
          sheet.value(3, 2, "Ґудзь\nЄвген");
          sheet.value(3, 3, 123);
          sheet.style(3, 3).format("00000").set();
          sheet.value(5, 1, 2.0000000000000004);
          sheet.value(5, 2, "Заїка Мар'яна");
          sheet.value(5, 3, 2.0240001234E10);
        });
  }

  public static Map<String, String> parts(byte[] file) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        parts.put(part.getName(), new String(zip.getInputStream(part).readAllBytes(), UTF_8));
      }
    }
    return parts;
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file.toByteArray();
  }

  static byte[] with(String part, String content) throws IOException {
    Map<String, String> parts = parts(roster());
    parts.put(part, content);
    return zip(parts);
  }

  public static byte[] withRows(String rows) throws IOException {
    return with(SHEET, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
  }

  /** A small file whose sheet unpacks to this many megabytes. */
  public static byte[] unpackingTo(int megabytes) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    byte[] spaces = " ".repeat(1024 * 1024).getBytes(UTF_8);
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, String> part : parts(roster()).entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
        for (int i = 0; part.getKey().equals(SHEET) && i < megabytes; i++) {
          zip.write(spaces);
        }
      }
    }
    return file.toByteArray();
  }
}

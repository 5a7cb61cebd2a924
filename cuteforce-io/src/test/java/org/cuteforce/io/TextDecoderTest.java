package org.cuteforce.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String TEXT = "“CAFÉ” isn’t open.\r\n";

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void readsUnicodeHoweverItArrives(String encoding, boolean marked) throws IOException {
    String text = (TEXT + "😀").repeat(3000);
    byte[] bytes = ((marked ? "\uFEFF" : "") + text + "\032").getBytes(encoding);
    assertThat(read(bytes)).isEqualTo(text);
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] target, int from, int length) {
            return super.read(target, from, 1);
          }
        };
    assertThat(read(TextDecoder.open(trickle, "in", null, warnings::add))).isEqualTo(text);
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsWindows1252EvenWhenItShowsLate() throws IOException {
    String text = "plain ".repeat(100_000) + TEXT + TEXT;
    assertThat(read(text.getBytes(WINDOWS))).isEqualTo(text);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("in: byte 600000", "Windows-1252", "--encoding");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100_000})
  void aStrayByteDoesNotSpoilTheUtf8AfterIt(int distance) throws IOException {
    String padding = " ".repeat(distance);
    byte[] bytes = ("ab" + padding + TEXT).getBytes(UTF_8);
    bytes[1] = (byte) 0xE9;
    assertThat(read(bytes)).isEqualTo("aé" + padding + TEXT);
    assertThat(warnings).singleElement().asString().contains("byte 1 ");
  }

  @Test
  void aForcedEncodingIsObeyed() throws IOException {
    InputStream in = new ByteArrayInputStream("é".getBytes(UTF_8));
    assertThat(read(TextDecoder.open(in, "in", ISO_8859_1, warnings::add))).isEqualTo("Ã©");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "Page\fone\001 \033[1mtwo\032 \0.", "GIF89a is a format."})
  void oddTextIsStillText(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\037\213\010", "PK\003\004", "%PDF-1.7", "\211PNG\r\n", "\0\0\0\0"})
  void aBinaryFileIsRefusedInOneLine(String start) {
    assertThatIOException()
        .isThrownBy(() -> read(start.getBytes(ISO_8859_1)))
        .withMessageMatching("in: not text at byte 0: .+");
  }

  @Test
  void randomBytesAreRefused() {
    Random random = new Random(1);
    for (int size = 100; size < 5000; size += 100) {
      byte[] bytes = new byte[size];
      random.nextBytes(bytes);
      assertThatIOException().isThrownBy(() -> read(bytes));
    }
  }

  @Test
  void binaryDataAfterTextIsRefusedWithItsPlace() {
    byte[] bytes = ("word ".repeat(20_000) + "\0\0\0").getBytes(UTF_8);
    assertThatIOException().isThrownBy(() -> read(bytes)).withMessageContaining("byte 100000");
  }

  @Test
  void aShortTypedLineIsDecodedWithoutWaiting() throws IOException {
    InputStream terminal =
        new ByteArrayInputStream("Hi\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] target, int from, int length) {
            assertThat(available()).as("bytes typed and not yet read").isPositive();
            return super.read(target, from, length);
          }
        };
    assertThat(TextDecoder.open(terminal, "in", null, warnings::add).read(new char[80]))
        .isEqualTo(3);
  }

  private String read(byte[] bytes) throws IOException {
    return read(TextDecoder.open(new ByteArrayInputStream(bytes), "in", null, warnings::add));
  }

  private static String read(Reader reader) throws IOException {
    StringWriter out = new StringWriter();
    reader.transferTo(out);
    return out.toString();
  }
}

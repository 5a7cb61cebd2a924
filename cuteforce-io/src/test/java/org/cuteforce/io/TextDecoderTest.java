package org.cuteforce.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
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
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String TEXT = "“CAFÉ” isn’t open.\r\n";

  private final List<String> warnings = new ArrayList<>();
  private final TextDecoder file = new TextDecoder("in", true, "--encoding", warnings::add);
  private final TextDecoder pipe = new TextDecoder("in", false, "--encoding", warnings::add);

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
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
    assertThat(read(pipe.open(trickle, null))).isEqualTo(text);
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsWindows1252EvenWhenItShowsLate() throws IOException {
    String text = "plain ".repeat(100_000) + TEXT + TEXT;
    assertThat(read(text.getBytes(WINDOWS))).isEqualTo(text);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("in: line 1, byte 600000", "windows-1252", "--encoding");
  }

  @Test
  void aPipeIsStrictAndGivesTheTextBeforeTheError() throws IOException {
    Reader text = pipe.open(new ByteArrayInputStream("One.\nA café.".getBytes(WINDOWS)), null);
    assertThat(text.read(new char[80])).isEqualTo("One.\nA caf".length());
    assertThatIOException()
        .isThrownBy(() -> read(text))
        .withMessage("in: line 2, byte 10: not UTF-8; name its encoding with --encoding");
  }

  @Test
  void aStrayByteAfterUtf8IsRefusedWithItsPlace() {
    byte[] bytes = (TEXT + "abc").getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    assertThatIOException()
        .isThrownBy(() -> read(bytes))
        .withMessageContainingAll("line 2, byte " + (bytes.length - 2), "--encoding");
  }

  @Test
  void utf16WithoutAMarkNeedsItsName() throws IOException {
    byte[] bytes = TEXT.getBytes(UTF_16LE);
    assertThatIOException().isThrownBy(() -> read(bytes)).withMessageContaining("--encoding");
    assertThat(read(file.open(new ByteArrayInputStream(bytes), UTF_16LE))).isEqualTo(TEXT);
  }

  @Property(seed = "7", tries = 300)
  void utf8IsNeverTakenForAnotherEncoding(@ForAll @CharRange(from = ' ', to = '\uD7FF') String more)
      throws IOException {
    String text = "So " + more;
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(warnings).isEmpty();
  }

  @Property(seed = "7", tries = 300)
  void windowsApostrophesAreReadRightlyOrRefused(
      @ForAll @Size(min = 1, max = 12) List<@IntRange(max = 5) Integer> picks) {
    List<String> words = List.of("it’s", "don’t", "we’re", "I’m", "the", "Ann’s");
    String text = String.join(" ", picks.stream().map(words::get).toList());
    try {
      assertThat(read(text.getBytes(WINDOWS))).isEqualTo(text);
    } catch (IOException refusal) {
      assertThat(refusal).hasMessageContaining("--encoding");
    }
  }

  @Test
  void aForcedEncodingIsObeyed() throws IOException {
    InputStream in = new ByteArrayInputStream("é".getBytes(UTF_8));
    assertThat(read(pipe.open(in, ISO_8859_1))).isEqualTo("Ã©");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "Page\fone\001 \033[1mtwo\032 \0.", "GIF89a is a format."})
  void oddTextIsStillText(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\037\213\010", "PK\003\004", "%PDF-1.7", "\211PNG\r\n\032\n\0\0\0", "\0\0\0\0"})
  void aBinaryFileIsRefusedInOneLine(String start) {
    assertThatIOException()
        .isThrownBy(() -> read(start.getBytes(ISO_8859_1)))
        .withMessageMatching("in: not text: .+");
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
    byte[] bytes = ("word\n".repeat(20_000) + "\0\0\0").getBytes(UTF_8);
    assertThatIOException().isThrownBy(() -> read(bytes)).withMessageContaining("line 20001");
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
    assertThat(pipe.open(Packing.unpack(terminal, "in"), null).read(new char[80])).isEqualTo(3);
  }

  private String read(byte[] bytes) throws IOException {
    return read(file.open(new ByteArrayInputStream(bytes), null));
  }

  private static String read(Reader reader) throws IOException {
    StringWriter out = new StringWriter();
    reader.transferTo(out);
    return out.toString();
  }
}

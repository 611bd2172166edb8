package org.cordon.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, however it was saved: compressed or not, in UTF-8, 16 or 32 or a code
 * page, and with any line ends.
 */
public final class TextLines implements AutoCloseable {
  static final int LONGEST_LINE = 1_000_000;

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern UTF8_LETTER = Pattern.compile("\\xc3[\\x80-\\xbf]");
  private static final int DOS_END_OF_FILE = 0x1a;

  private final Location file;
  private final Reader reader;

  /** With no mark and no declared encoding, bytes are read as they are and decoded line by line. */
  private final boolean undeclared;

  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private boolean afterReturn;
  private long number;
  private boolean assumedWindows;
  private boolean sawUtf8;

  /** Opens a file, or an entry of a zip archive. A byte-order mark outranks {@code encoding}. */
  public TextLines(Location file, @Nullable String entry, @Nullable String encoding) {
    this.file = file;
    try {
      InputStream in = new BufferedInputStream(Unpacking.open(file, entry));
      Charset charset = marked(in);
      if (charset == null && encoding != null) {
        charset = Charset.forName(encoding);
      }
      undeclared = charset == null;
      reader = new InputStreamReader(in, charset == null ? ISO_8859_1 : charset);
    } catch (IOException e) {
      throw Unpacking.unreadable(file, e);
    }
  }

  public static boolean isEncoding(String name) {
    return name.matches("\\w[\\w.:+-]*") && Charset.isSupported(name);
  }

  /** The next line, or null at the end. */
  public @Nullable String next() {
    line.setLength(0);
    int seen = 0;
    while (position < filled || refill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      for (char c; position < filled && (c = buffer[position]) != '\n' && c != '\r'; position++) {
        seen |= c == 0 || c == DOS_END_OF_FILE ? 0x80 : c;
      }
      line.append(buffer, start, position - start);
      if (line.length() > LONGEST_LINE) {
        throw new InputException(
            "%s, line %d: longer than the limit of %s characters"
                .formatted(file, number + 1, Words.count(LONGEST_LINE)));
      }
      if (position < filled) {
        afterReturn = buffer[position++] == '\r';
        return finish(seen);
      }
    }
    return line.isEmpty() ? null : finish(seen);
  }

  /** The number of the line last read, from 1. */
  public long number() {
    return number;
  }

  /** Whether some line so far was not UTF-8, and so was read as Western European Windows text. */
  public boolean assumedWindows() {
    return assumedWindows;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw Unpacking.unreadable(file, e);
    }
  }

  private boolean refill() {
    try {
      filled = Math.max(0, reader.read(buffer));
    } catch (IOException e) {
      throw Unpacking.unreadable(file, e);
    }
    position = 0;
    return filled > 0;
  }

  private String finish(int seen) {
    number++;
    String text = line.toString();
    if (seen < 0x80) {
      return text;
    }
    if (text.indexOf(0) >= 0) {
      throw new InputException(
          "%s, line %d: this is binary data, not text".formatted(file, number));
    }
    if (undeclared) {
      byte[] bytes = text.getBytes(ISO_8859_1);
      try {
        text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        sawUtf8 |= text.length() < bytes.length;
      } catch (CharacterCodingException notUtf8) {
        assumedWindows = true;
        sawUtf8 |= UTF8_LETTER.matcher(text).find();
        text = new String(bytes, WINDOWS);
      }
      if (assumedWindows && sawUtf8) {
        throw new InputException(
            "%s, line %d: the file mixes UTF-8 with other bytes. Mend it, or set its encoding"
                .formatted(file, number));
      }
    } else if (text.indexOf('\ufffd') >= 0) {
      throw new InputException(
          "%s, line %d: not valid text in the file's encoding".formatted(file, number));
    }
    return Normalizer.normalize(text.replaceAll("[\ufeff\u200b\u001a]", ""), Normalizer.Form.NFC);
  }

  /** The encoding that a byte-order mark shows, or the zero bytes of Latin text in UTF-16. */
  public static @Nullable Charset marked(InputStream in) throws IOException {
    in.mark(4);
    byte[] start = in.readNBytes(4);
    in.reset();
    int word = start.length < 4 ? -1 : ByteBuffer.wrap(start).getInt();
    if (word == 0xfffe0000 || word == 0x0000feff) {
      return Charset.forName("UTF-32");
    }
    if (word >>> 8 == 0xefbbbf) {
      return UTF_8;
    }
    if (word >>> 16 == 0xfffe || (word & 0x00ff00ff) == 0) {
      return UTF_16LE;
    }
    return word >>> 16 == 0xfeff || (word & 0xff00ff00) == 0 ? UTF_16BE : null;
  }
}

package org.cordon.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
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
  private static final int MOST_BYTES = 3 * LONGEST_LINE;
  private static final Pattern INVISIBLE = Pattern.compile("[\ufeff\u200b\u001a]");

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern UTF8_LETTER = Pattern.compile("\\xc3[\\x80-\\xbf]");
  private static final int DOS_END_OF_FILE = 0x1a;

  /** The encodings in which an ASCII byte always stands for itself, so that lines can be found. */
  private static final Pattern LIKE_ASCII =
      Pattern.compile("UTF-8|US-ASCII|ISO-8859-\\d+|windows-125\\d");

  private final Location file;
  private final InputStream in;

  /** Of the bytes in the buffer. With no mark and no declared encoding, each line is judged. */
  private final @Nullable Charset charset;

  /** No line is read that starts at or after this place in the file. */
  private final long end;

  /** A zero follows the bytes that have been read, which stops a scan without a further test. */
  private byte[] buffer = new byte[1 << 18];

  private long bufferStart;
  private int position;
  private int filled;
  private boolean afterReturn;
  private long number;
  private boolean assumedWindows;
  private boolean sawUtf8;

  /** Opens a file, or an entry of a zip archive. A byte-order mark outranks {@code encoding}. */
  public TextLines(Location file, @Nullable String entry, @Nullable String encoding) {
    this(file, entry, encoding, ByteRange.ALL);
  }

  /** Opens the lines that start in a range of a file that {@link #canSplit}, numbered from 1. */
  TextLines(Location file, @Nullable String entry, @Nullable String encoding, ByteRange range) {
    this.file = file;
    end = range.end();
    try {
      InputStream bytes = new BufferedInputStream(Unpacking.open(file, entry));
      Charset saved = charsetOf(bytes, encoding);
      charset = isLikeAscii(saved) ? saved : UTF_8;
      if (range.start() > 0) {
        bytes.close();
        bufferStart = range.start() - 1;
        FSDataInputStream middle = file.open();
        middle.seek(bufferStart);
        in = middle;
        passLineEnd(lineLength());
      } else if (isLikeAscii(saved)) {
        in = bytes;
      } else {
        in =
            ReaderInputStream.builder()
                .setReader(new InputStreamReader(bytes, saved))
                .setCharset(UTF_8)
                .get();
      }
    } catch (IOException e) {
      throw Unpacking.unreadable(file, e);
    }
  }

  /** Whether reading can start in the middle of a file. */
  static boolean canSplit(Location file, @Nullable String encoding) {
    try (InputStream in = new BufferedInputStream(file.open())) {
      return Unpacking.formatOf(file) == Unpacking.Format.PLAIN
          && isLikeAscii(charsetOf(in, encoding));
    } catch (IOException e) {
      throw Unpacking.unreadable(file, e);
    }
  }

  public static boolean isEncoding(String name) {
    return name.matches("\\w[\\w.:+-]*") && Charset.isSupported(name);
  }

  /** The next line, or null at the end. */
  public @Nullable String next() {
    if (!hasNext()) {
      return null;
    }
    int length = lineLength();
    int start = position;
    if (length > MOST_BYTES) {
      throw tooLong();
    }
    String text = decode(start, length);
    if (text.length() > LONGEST_LINE) {
      throw tooLong();
    }
    passLineEnd(length);
    number++;
    return text;
  }

  /** Moves to the start of the next line, if there is one. */
  boolean hasNext() {
    if (afterReturn && (position < filled || refill()) && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    return (position < filled || refill()) && bufferStart + position < end;
  }

  /** For {@link PlainLines}, which reads from {@link #position} and then calls {@link #skip}. */
  byte[] buffer() {
    return buffer;
  }

  int position() {
    return position;
  }

  /** Passes a line that ends before {@code next}, and says whether the buffer has more. */
  boolean skip(int next) {
    position = next;
    number++;
    return next < filled && bufferStart + next < end;
  }

  /** The number of the line last read, from 1. */
  public long number() {
    return number;
  }

  /** Whether some line so far was not UTF-8, and so was read as Western European Windows text. */
  public boolean assumedWindows() {
    return assumedWindows;
  }

  /** Whether some line so far was UTF-8 and not just ASCII. */
  boolean sawUtf8() {
    return sawUtf8;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw Unpacking.unreadable(file, e);
    }
  }

  /** Brings the whole line into the buffer, or more of it than the limit allows. */
  private int lineLength() {
    int length = 0;
    do {
      for (byte b;
          position + length < filled && (b = buffer[position + length]) != '\n' && b != '\r'; ) {
        length++;
      }
    } while (position + length == filled && length <= MOST_BYTES && refill());
    return length;
  }

  private void passLineEnd(int length) {
    position += length;
    afterReturn = position < filled && buffer[position++] == '\r';
  }

  /** Keeps the bytes from the position on, and reads more after them. */
  private boolean refill() {
    int kept = filled - position;
    byte[] from = buffer;
    buffer = 2 * kept < from.length ? from : new byte[2 * from.length];
    System.arraycopy(from, position, buffer, 0, kept);
    bufferStart += position;
    position = 0;
    try {
      filled = kept + Math.max(0, in.read(buffer, kept, buffer.length - 1 - kept));
    } catch (IOException e) {
      throw Unpacking.unreadable(file, e);
    }
    buffer[filled] = 0;
    return filled > kept;
  }

  private String decode(int start, int length) {
    boolean ascii = true;
    for (int i = start; i < start + length; i++) {
      if (buffer[i] == 0) {
        throw refusal("this is binary data, not text");
      }
      ascii &= buffer[i] > 0 && buffer[i] != DOS_END_OF_FILE;
    }
    if (ascii) {
      return new String(buffer, start, length, ISO_8859_1);
    }
    String text =
        charset == null ? guess(start, length) : new String(buffer, start, length, charset);
    if (charset != null && text.indexOf('\ufffd') >= 0) {
      throw refusal("not valid text in the file's encoding");
    }
    return Normalizer.normalize(INVISIBLE.matcher(text).replaceAll(""), Normalizer.Form.NFC);
  }

  private String guess(int start, int length) {
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(buffer, start, length)).toString();
      sawUtf8 |= text.length() < length;
    } catch (CharacterCodingException notUtf8) {
      assumedWindows = true;
      sawUtf8 |= UTF8_LETTER.matcher(new String(buffer, start, length, ISO_8859_1)).find();
      text = new String(buffer, start, length, WINDOWS);
    }
    if (assumedWindows && sawUtf8) {
      throw refusal("the file mixes UTF-8 with other bytes. Mend it, or set its encoding");
    }
    return text;
  }

  private InputException tooLong() {
    return refusal("longer than the limit of " + Words.count(LONGEST_LINE) + " characters");
  }

  private InputException refusal(String cause) {
    return new InputException(Cells.place(file.toString(), number + 1) + ": " + cause);
  }

  private static @Nullable Charset charsetOf(InputStream in, @Nullable String encoding)
      throws IOException {
    Charset marked = marked(in);
    return marked != null || encoding == null ? marked : Charset.forName(encoding);
  }

  private static boolean isLikeAscii(@Nullable Charset charset) {
    return charset == null || LIKE_ASCII.matcher(charset.name()).matches();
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

package org.cordon.internal.base;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Streams whose bytes are stored in chunks, each after its length and the CRC-32C of all the bytes
 * so far. A chunk is checked before any of it is handed on, so a reader never sees damaged bytes.
 */
final class CheckedStreams {
  private static final int LARGEST_CHUNK = 1 << 16;

  private CheckedStreams() {}

  /** Makes a chunk of each write, so give it many bytes at a time. */
  static OutputStream writing(DataOutputStream out) {
    CRC32C checksum = new CRC32C();
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int from, int count) throws IOException {
        for (int done = 0; done < count; done += LARGEST_CHUNK) {
          int length = Math.min(LARGEST_CHUNK, count - done);
          checksum.update(bytes, from + done, length);
          out.write(
              ByteBuffer.allocate(8).putInt(length).putInt((int) checksum.getValue()).array());
          out.write(bytes, from + done, length);
        }
      }
    };
  }

  /** Throws {@link DamagedFileException} at the first chunk that is not as it was written. */
  static InputStream reading(InputStream in, Location file) {
    CRC32C checksum = new CRC32C();
    return new InputStream() {
      private ByteBuffer chunk = ByteBuffer.allocate(0);

      @Override
      public int read() throws IOException {
        return chunk.hasRemaining() || nextChunk() ? chunk.get() & 0xff : -1;
      }

      @Override
      public int read(byte[] into, int from, int most) throws IOException {
        if (!chunk.hasRemaining() && !nextChunk()) {
          return -1;
        }
        int count = Math.min(most, chunk.remaining());
        chunk.get(into, from, count);
        return count;
      }

      private boolean nextChunk() throws IOException {
        ByteBuffer head = ByteBuffer.wrap(in.readNBytes(8));
        if (head.remaining() < 8) {
          return false;
        }
        int length = head.getInt();
        if (length < 1 || length > LARGEST_CHUNK) {
          throw new DamagedFileException(file, "does not match its checksum");
        }
        byte[] bytes = new byte[length];
        if (in.readNBytes(bytes, 0, length) < length) {
          throw new DamagedFileException(file, "is cut short");
        }
        checksum.update(bytes);
        if ((int) checksum.getValue() != head.getInt()) {
          throw new DamagedFileException(file, "does not match its checksum");
        }
        chunk = ByteBuffer.wrap(bytes);
        return true;
      }
    };
  }
}

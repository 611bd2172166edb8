package org.cordon.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PackingTest {
  private static final long[] VALUES = new Random(1).longs(20_000).toArray();

  @TempDir Path folder;

  /** Every bit of the header, and then bits and zeroed pages anywhere in the three chunks. */
  @Test
  void anyDamageIsFoundBeforeItsBytesAreUsed() {
    Location file = stored();
    byte[] whole = file.readBytes();
    Random random = new Random(2);
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = whole.clone();
      int at = trial < 200 ? trial / 8 : random.nextInt(bytes.length - 8);
      if (trial < 400) {
        bytes[at] ^= (byte) (1 << trial % 8);
      } else {
        Arrays.fill(
            bytes, at / 4096 * 4096, Math.min(bytes.length, at / 4096 * 4096 + 4096), (byte) 0);
      }
      requireDamaged(file, bytes);
      requireDamaged(file, Arrays.copyOf(whole, at));
    }
    byte[] likeFormatOne = whole.clone();
    likeFormatOne[3] = 1;
    requireDamaged(file, likeFormatOne);
    file.writeBytes(whole);
    assertThat(Packing.load(file, Packing::readLongs)).isEqualTo(VALUES);
  }

  @Test
  void aLaterFormatIsNotTakenForDamage() {
    Location file = stored();
    byte[] bytes = file.readBytes();
    bytes[3] ^= 1;
    bytes[7] ^= 1;
    file.writeBytes(bytes);
    assertThatThrownBy(() -> Packing.load(file, Packing::readLongs))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("was written by a newer release of Cordon");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAFailureThatNamesTheFile() {
    assertThatThrownBy(
            () -> Packing.store(Storage.DEFAULT.locate("/dev/full"), out -> out.writeInt(1)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageStartingWith("cannot write /dev/full: ");
  }

  private Location stored() {
    Location file = Storage.DEFAULT.locate(folder.resolve("saved").toString());
    Packing.store(file, out -> Packing.writeLongs(out, VALUES));
    return file;
  }

  private static void requireDamaged(Location file, byte[] bytes) {
    file.writeBytes(bytes);
    assertThatThrownBy(() -> Packing.load(file, Packing::readLongs))
        .isInstanceOf(DamagedFileException.class)
        .hasMessageStartingWith(file.toString());
  }
}

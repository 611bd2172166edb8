package org.cordon.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ModuleStatesTest {
  @Test
  void behavesAsAMapAndSoDoesItsCopyOnceSavedAndRead() {
    SplittableRandom random = new SplittableRandom(1);
    ModuleStates states = new ModuleStates();
    Map<Long, Long> expected = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      // Full pages, the key of nobody, and pages of one value.
      long person = random.nextBoolean() ? random.nextLong(-1, 200) : random.nextLong(1L << 40);
      long key = new StateSlot(63 * random.nextInt(2), random.nextInt(3)).key(person);
      long value = random.nextInt(3) == 0 ? 0 : random.nextLong();
      assertThat(states.put(key, value))
          .isEqualTo(Objects.requireNonNullElse(expected.put(key, value), 0L));
    }
    ModuleStates copy = states.copy();
    expected.keySet().forEach(key -> states.put(key, 7));

    Output out = new Output(64, -1);
    copy.write(out);
    ModuleStates read = ModuleStates.read(new Input(out.toBytes()));
    expected.forEach((key, value) -> assertThat(read.get(key)).isEqualTo(value));
  }
}

package org.cordon.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
  @Test
  void leavesOutDefaultsThatCameInAFileAsYarnShipsThem() throws IOException {
    Configuration submitted = new Configuration();
    submitted.set("fs.s3a.access.key", "id");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    submitted.writeXml(file);
    Configuration received = new Configuration();
    received.addResource(new ByteArrayInputStream(file.toByteArray()), "shipped.xml");

    assertThat(Storage.of(received).settings())
        .containsEntry("fs.s3a.access.key", "id")
        .hasSizeLessThan(20);
  }

  /** No connector is on this class path, so none of these paths is ever reached. */
  @ParameterizedTest
  @CsvSource({
    "s3a://bucket/a, cannot use s3a://bucket/a: Hadoop lacks the connector for s3a://. S3 needs",
    "s3://bucket/a, cannot use s3://bucket/a: Hadoop lacks the connector for s3://. S3 needs",
    "s3a://id:secret@bucket/a, cannot use s3a://bucket/a: Hadoop lacks",
    "abfss://box@account/a, cannot use abfss://box@account/a: Hadoop lacks the connector for abfss"
  })
  void saysWhichConnectorIsMissing(String path, String message) {
    assertThatThrownBy(() -> Storage.DEFAULT.locate(path))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
    assertThatThrownBy(() -> Storage.DEFAULT.locate(".").resolve(path).exists())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void saysThatTheConnectorOfTheDefaultFileSystemIsMissing() {
    Storage storage = Storage.DEFAULT.with(Map.of("fs.defaultFS", "s3a://bucket"));
    assertThatThrownBy(() -> storage.locate("/a"))
        .hasMessageStartingWith("cannot use /a: Hadoop lacks the connector for s3a://");
  }

  @Test
  void eachStorageReachesAStoreWithItsOwnSettings(@TempDir Path folder) throws IOException {
    for (String name : List.of("old", "new")) {
      Path store = Files.createDirectory(folder.resolve(name));
      Storage.DEFAULT
          .with(Map.of("fs.viewfs.mounttable.study.link./runs", store.toUri().toString()))
          .locate("viewfs://study/runs/for-" + name)
          .writeText("");
      assertThat(store.resolve("for-" + name)).exists();
    }
  }
}

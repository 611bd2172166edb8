package org.cordon.internal.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.cordon.internal.base.FolderFormat;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.stored.FileBlock;
import org.cordon.internal.stored.NetworkIndex;
import org.cordon.internal.table.TableSource;
import org.cordon.module.Key;
import org.cordon.module.ValueType;

/**
 * The settings in a prepared network's folder, which stand in for the scenario's own. Contacts from
 * files are stored. Those of any other type are computed faster than they could be read, so the
 * folder keeps that type's settings and a copy of its tables.
 */
public final class PreparedFolder {
  public static final String NOUN = "prepared-network";
  public static final String MANIFEST = "prepared.json";
  public static final String SETTINGS = "scenario.conf";
  public static final String INPUTS = "inputs";

  /** The folder in which a result keeps a network that came from DataFrames. */
  public static final String KEPT = "network";

  private static final String CHECKSUMS = "sha256";

  private static final String STORED = "network { type = prepared, path = \".\" }\n";

  private PreparedFolder() {}

  /** Writes the settings and any tables, and gives the manifest their checksums. */
  public static void write(Scenario scenario, Location folder, ObjectNode manifest) {
    ObjectNode checksums = manifest.putObject(CHECKSUMS);
    BiConsumer<String, byte[]> store =
        (name, bytes) -> {
          folder.child(name).writeBytes(bytes);
          checksums.put(name, DigestUtils.sha256Hex(bytes));
        };
    Function<Location, String> copy =
        file -> {
          String name =
              String.format(Locale.ROOT, "%s/part-%05d-%s", INPUTS, checksums.size(), file.name());
          store.accept(name, file.readBytes());
          return ConfigUtil.quoteString(name);
        };
    boolean stored = scenario.get(NetworkKeys.TYPE) == NetworkType.FILE;
    StringBuilder text = new StringBuilder(stored ? STORED : "");
    text.append(
        scenario.render(
            key ->
                key.path().startsWith("network.")
                    && !key.type().equals(WrittenValue.PATHS)
                    && !key.type().equals(ValueType.TABLE)
                    && !(stored && Schema.OF_NETWORK_TYPES.contains(key))));
    for (Key<List<Location>> key :
        List.of(RegionKeys.REGIONS, RegionKeys.FLOWS, MapKeys.MAP, NetworkKeys.NEW_ZONES)) {
      List<String> copies = new ArrayList<>();
      for (Location file :
          new TableSource(scenario.find(key).orElse(List.of()), null, null).files()) {
        copies.add(copy.apply(file));
      }
      text.append(copies.isEmpty() ? "" : key + " = " + copies + "\n");
    }
    CountryKeys.tables(scenario)
        .forEach((key, file) -> text.append(key + " = " + copy.apply(file) + "\n"));
    store.accept(SETTINGS, text.toString().getBytes(UTF_8));
  }

  /** Reads all of a prepared folder, and refuses it if anything is not as it was written. */
  public static void verify(Location folder) {
    if (checkedSettings(folder).readText().startsWith(STORED)) {
      NetworkIndex.verify(folder.child(NetworkIndex.FILE));
    }
  }

  /** The settings of a folder that has only stored contacts, and their checksum in the manifest. */
  public static void writeForContacts(Location folder, ObjectNode manifest) {
    folder.child(SETTINGS).writeText(STORED);
    manifest.putObject(CHECKSUMS).put(SETTINGS, DigestUtils.sha256Hex(STORED));
  }

  /** The file of settings, once the folder is known to be finished and its small files whole. */
  static Location checkedSettings(Location folder) {
    Location file = folder.child(MANIFEST);
    if (!folder.isFolder() || !file.exists() || !folder.child(FolderFormat.SUCCESS).exists()) {
      throw new InputException(
          "%s is not a finished prepared network: it needs %s and %s, which cordon prepare writes"
              .formatted(folder, MANIFEST, FolderFormat.SUCCESS));
    }
    JsonNode manifest;
    try {
      manifest = new ObjectMapper().readTree(file.readText());
    } catch (JsonProcessingException e) {
      throw FileBlock.damaged(file, "is not JSON");
    }
    FolderFormat.refuseNewer(manifest, file);
    if (!manifest.path(CHECKSUMS).has(SETTINGS)) {
      throw FileBlock.damaged(file, "lacks its checksums");
    }
    for (Map.Entry<String, JsonNode> entry : manifest.path(CHECKSUMS).properties()) {
      Location listed = folder.child(entry.getKey());
      if (!listed.exists()) {
        throw FileBlock.damaged(listed, "is missing");
      }
      if (!DigestUtils.sha256Hex(listed.readBytes()).equals(entry.getValue().asText())) {
        throw FileBlock.damaged(listed, "does not match its checksum in " + MANIFEST);
      }
    }
    return folder.child(SETTINGS);
  }
}

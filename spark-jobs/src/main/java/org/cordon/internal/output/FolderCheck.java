package org.cordon.internal.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import org.cordon.internal.base.DamagedFileException;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.scenario.PreparedFolder;

/** Tells whether a finished folder still has what was written to it. */
final class FolderCheck {
  /** The manifest's list of what is in the folder. */
  private static final String FILES = "files";

  /** For a network, the size of each of its files. */
  private static final String SIZES = "file_bytes";

  private FolderCheck() {}

  /** Notes in the manifest what a staged result has. */
  static void describe(ResultFolder result, ResultKind kind, ObjectNode manifest) {
    if (kind == ResultKind.NETWORK) {
      result.sizes().forEach(manifest.putObject(SIZES)::put);
    } else if (kind.hasReport()) {
      result.names().forEach(manifest.putArray(FILES)::add);
    }
  }

  /** The first thing that is wrong, in words. */
  static Optional<String> damage(Location folder, ResultKind kind) {
    if (kind == ResultKind.PREPARED) {
      try {
        PreparedFolder.verify(folder);
        return Optional.empty();
      } catch (InputException e) {
        return Optional.of(
            String.valueOf(DamagedFileException.behind(e).orElseThrow(() -> e).getMessage()));
      }
    }
    JsonNode manifest = Manifest.read(folder, kind);
    for (JsonNode name : manifest.path(FILES)) {
      Location entry = folder.child(name.asText());
      if (!entry.exists() || entry.files().isEmpty()) {
        return Optional.of(entry + " is missing");
      }
    }
    for (Map.Entry<String, JsonNode> size : manifest.path(SIZES).properties()) {
      Location file = folder.child(size.getKey());
      if (!file.exists() || file.size() != size.getValue().asLong()) {
        return Optional.of(file + (file.exists() ? " has changed" : " is missing"));
      }
    }
    return Optional.empty();
  }
}

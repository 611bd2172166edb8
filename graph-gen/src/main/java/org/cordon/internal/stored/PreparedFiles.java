package org.cordon.internal.stored;

import java.util.List;
import java.util.Set;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;

/** A network that {@code cordon prepare} has stored in a folder. */
public record PreparedFiles(Location folder) implements NetworkRecipe {

  /**
   * Makes a folder that a network was just loaded into a prepared one: its index gets the plain
   * name, and what failed attempts at tasks left among its parts is deleted.
   */
  public static void tidy(Location folder) {
    Location index = NetworkIndex.find(folder).orElseThrow();
    Set<String> wanted = NetworkIndex.partNames(index);
    folder.child(NetworkIndex.PARTS).list().stream()
        .filter(part -> !wanted.contains(part.name()))
        .forEach(Location::delete);
    index.moveTo(folder.child(NetworkIndex.FILE));
  }

  @Override
  public PreparedNetwork prepare(Workspace workspace) {
    return NetworkIndex.open(folder.child(NetworkIndex.FILE));
  }

  /** The index has the checksum of every block. */
  @Override
  public List<Location> inputs() {
    Location index = folder.child(NetworkIndex.FILE);
    if (!index.exists()) {
      throw FileBlock.damaged(index, "is missing");
    }
    return List.of(index);
  }
}

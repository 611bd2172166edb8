package org.cordon.internal.model;

import java.io.Serializable;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.Scenario;

/** Which {@link Records} a run keeps. None of them affects its counts. */
public record Recording(boolean episodes, boolean infections, boolean traffic)
    implements Serializable {
  public static final Recording NOTHING = new Recording(false, false, false);

  public static Recording of(Scenario scenario) {
    return new Recording(
        true, scenario.get(Keys.INFECTIONS), scenario.get(Keys.ZONE_EDGES) != Keys.ZoneEdges.NONE);
  }
}

package org.cordon.internal.scenario;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cordon.internal.base.Location;

/**
 * Writes the paths of a result's inputs relative to its folder, so that they hold when the whole
 * project moves. A scenario also says where the folder stood, so that a copy of it alone still
 * finds them.
 */
public record RelativePaths(Location folder, List<Location> inputs) {
  private static final String UP = "../";
  private static final String COMMENT =
      "# Paths start from this file. If one leads nowhere, its first ../ stands for ";
  private static final Pattern FORMER_PARENT =
      Pattern.compile("(?m)^" + Pattern.quote(COMMENT) + "(\".*\")$");

  /** Takes a scenario that has paths in full. */
  public String inScenario(String text) {
    String relative = text;
    for (Location input : inputs) {
      String full = ConfigUtil.quoteString(input.toString());
      relative =
          relative.replace(full, folder.pathTo(input).map(ConfigUtil::quoteString).orElse(full));
    }
    relative =
        relative.replace(
            ConfigUtil.quoteString(folder.child(PreparedFolder.KEPT).toString()),
            ConfigUtil.quoteString(PreparedFolder.KEPT));
    return relative.contains('"' + UP)
        ? COMMENT + ConfigUtil.quoteString(folder.parent().toString()) + "\n" + relative
        : relative;
  }

  /** Takes a word of a command, which is a path in full or has some after an equals sign. */
  public String inCommand(String word) {
    String relative = word;
    for (Location input : inputs) {
      String full = input.toString();
      relative =
          relative.replaceAll(
              "(?<=^|[=\"])" + Pattern.quote(full) + "(?=$|\")",
              Matcher.quoteReplacement(folder.pathTo(input).orElse(full)));
    }
    return relative;
  }

  /** The file that a path names in a scenario's text, which is now in this folder. */
  public static Location resolve(String path, Location folder, String text) {
    Location here = folder.resolve(path);
    Matcher former = FORMER_PARENT.matcher(text);
    if (!path.startsWith(UP) || !former.find() || here.exists()) {
      return here;
    }
    String parent = ConfigFactory.parseString("v = " + former.group(1)).getString("v");
    Location there = folder.resolve(parent).resolve(path.substring(UP.length()));
    return there.exists() ? there : here;
  }
}

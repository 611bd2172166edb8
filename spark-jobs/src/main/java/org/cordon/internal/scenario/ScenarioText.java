package org.cordon.internal.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.table.TextLines;

/** Parses HOCON from any file system, and remembers which file each value came from. */
final class ScenarioText {
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final int DEEPEST_INCLUDE = 16;
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("(?m)^[^#\\[\n]*[=:] *\\d+,\\d");

  /** For each file by its name, what its paths stand for. */
  private final Map<String, Function<String, Location>> resolvers = new HashMap<>();

  private final Map<Location, TableFile> tables = new ConcurrentHashMap<>();

  /** A table that a key names, read once for all of a scenario's variations. */
  TableFile table(Location file) {
    return tables.computeIfAbsent(file, TableFile::new);
  }

  Config parse(Location file) {
    return parse(file, 0);
  }

  /** Parses text whose paths and includes are relative to {@code folder}. */
  Config parse(String text, String name, Location folder) {
    return parse(text, name, folder, 0);
  }

  /** Where a value's path leads: from its own file, or else from this folder. */
  Location resolve(String path, ConfigOrigin origin, Location otherwise) {
    return resolvers
        .getOrDefault(origin.withLineNumber(-1).description(), otherwise::resolve)
        .apply(path);
  }

  /** "file, line 3", or only the name for a value from elsewhere. */
  static String place(ConfigOrigin origin) {
    String name = origin.withLineNumber(-1).description();
    return origin.lineNumber() < 0 || name.startsWith("--")
        ? name
        : name + ", line " + origin.lineNumber();
  }

  static InputException explained(ConfigException failure, String hint) {
    String message = String.valueOf(failure.getMessage());
    ConfigOrigin origin = failure.origin();
    if (origin != null && message.startsWith(origin.description() + ": ")) {
      message = place(origin) + message.substring(origin.description().length());
    }
    return new InputException(
        message.replaceAll("(?s) \\(if you intended.*|\\p{Cc}", "") + hint, failure);
  }

  private Config parse(Location file, int depth) {
    if (!file.exists() || file.isFolder()) {
      throw new InputException(
          "the scenario " + file + (file.exists() ? " is a folder" : " does not exist"));
    }
    if (depth > DEEPEST_INCLUDE) {
      throw new InputException(file + " includes itself");
    }
    StringBuilder text = new StringBuilder();
    try (TextLines lines = new TextLines(file, null, null)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (text.append(line).append('\n').length() > MOST_CHARACTERS) {
          throw new InputException(file + " is too long for a scenario: the limit is 1 MB");
        }
      }
    }
    return parse(text.toString(), file.toString(), file.parent(), depth);
  }

  private Config parse(String text, String name, Location folder, int depth) {
    resolvers.put(name, path -> RelativePaths.resolve(path, folder, text));
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setOriginDescription(name)
            .setIncluder(new Includer(name, folder, depth));
    try {
      return ConfigFactory.parseString(text, options);
    } catch (ConfigException e) {
      throw explained(
          e,
          COMMA_IN_NUMBER.matcher(text).find()
              ? ". Write numbers with a decimal point and no commas"
              : "");
    } catch (StackOverflowError e) {
      throw new InputException(name + " is nested too deeply for a scenario", e);
    }
  }

  private final class Includer implements ConfigIncluder, ConfigIncluderURL {
    private final String name;
    private final Location folder;
    private final int depth;

    Includer(String name, Location folder, int depth) {
      this.name = name;
      this.folder = folder;
      this.depth = depth;
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String what) {
      return parse(folder.resolve(what), depth + 1).root();
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      throw new InputException(name + ": include takes a file, as in include \"base.conf\"");
    }
  }
}

package org.cordon.internal.base;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.util.VersionInfo;
import org.jspecify.annotations.Nullable;

/**
 * The Hadoop settings through which files are reached. It holds only those that differ from
 * Hadoop's defaults, which keeps it small enough to travel with every task.
 */
public record Storage(Map<String, String> settings) implements Serializable {
  public static final Storage DEFAULT = new Storage(Map.of());

  private static final Pattern URI_START = Pattern.compile("^[A-Za-z][A-Za-z0-9+.-]+:/");
  private static final JvmCache<Storage, Configuration> CONFIGURATIONS = new JvmCache<>();

  /** Hadoop's own cache would hand out a file system that was opened with other settings. */
  private static final Map<Connection, FileSystem> CONNECTIONS = new ConcurrentHashMap<>();

  private record Connection(
      Storage storage,
      UserGroupInformation user,
      @Nullable String scheme,
      @Nullable String authority) {}

  /** Closes all file systems, Spark's too, so that its next reads use its new settings. */
  public static void disconnect() {
    CONNECTIONS.clear();
    try {
      FileSystem.closeAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Storage of(Configuration hadoop) {
    Map<String, String> settings = new HashMap<>();
    for (Map.Entry<String, String> entry : hadoop) {
      // YARN ships all settings in a file, which then follows the first source of each.
      String[] sources = hadoop.getPropertySources(entry.getKey());
      if (sources == null || !sources[0].endsWith("-default.xml")) {
        settings.put(entry.getKey(), entry.getValue());
      }
    }
    return new Storage(settings);
  }

  /** The settings of this machine's Hadoop, if it has one. */
  public static Storage ofThisMachine() {
    return hasSiteFile() ? of(new Configuration()) : DEFAULT;
  }

  /** These settings, overridden by those given. Spark's own are left out. */
  public Storage with(Map<String, String> given) {
    Map<String, String> merged = new HashMap<>(settings);
    merged.putAll(given);
    merged.keySet().removeIf(key -> key.startsWith("spark."));
    return new Storage(merged);
  }

  /** A user's path or URI. A path is on the default file system, as it is everywhere in Spark. */
  public Location locate(String text) {
    try {
      Path path = parse(text);
      return new Location(this, fileSystem(path.toUri()).makeQualified(path).toUri());
    } catch (IOException | IllegalArgumentException e) {
      throw InputException.behind(e)
          .orElseGet(
              () ->
                  new InputException(
                      withoutLogin("cannot use the path " + text + ": " + e.getMessage()), e));
    }
  }

  /** As {@link #locate}, but a path that exists on this machine means that file. */
  public Location locatePreferringLocal(String text) {
    File local = new File(text);
    return local.exists()
        ? new Location(this, new Path("file", null, local.getAbsolutePath()).toUri())
        : locate(text);
  }

  public Configuration configuration() {
    return CONFIGURATIONS.get(
        this,
        storage -> {
          Configuration hadoop = new Configuration();
          settings.forEach(hadoop::set);
          return hadoop;
        });
  }

  /** Settings can hold credentials. */
  @Override
  public String toString() {
    return "Storage";
  }

  FileSystem fileSystem(URI uri) throws IOException {
    boolean local =
        uri.getScheme() == null
            ? settings.keySet().stream().noneMatch(key -> key.startsWith("fs.default"))
                && !hasSiteFile()
            : uri.getScheme().equals("file");
    FileSystem files = local ? LocalFiles.INSTANCE : connect(uri);
    return files instanceof LocalFileSystem ? LocalFiles.INSTANCE : files;
  }

  private FileSystem connect(URI uri) throws IOException {
    try {
      Connection key =
          new Connection(
              this, UserGroupInformation.getCurrentUser(), uri.getScheme(), uri.getAuthority());
      FileSystem open = CONNECTIONS.get(key);
      if (open == null) {
        boolean isDefault = uri.getScheme() == null;
        open =
            FileSystem.newInstance(
                isDefault ? FileSystem.getDefaultUri(configuration()) : uri, configuration());
        CONNECTIONS.put(key, open);
      }
      return open;
    } catch (UnsupportedFileSystemException | RuntimeException | NoClassDefFoundError e) {
      if (!(e instanceof UnsupportedFileSystemException
          || e.getCause() instanceof ClassNotFoundException)) {
        throw e;
      }
      String scheme =
          (uri.getScheme() == null ? FileSystem.getDefaultUri(configuration()) : uri).getScheme();
      throw new InputException(
          withoutLogin(
                  "cannot use "
                      + new Path(uri)
                      + ": Hadoop lacks the connector for "
                      + scheme
                      + "://")
              + (scheme.startsWith("s3")
                  ? ". S3 needs s3a:// paths, hadoop-aws "
                      + VersionInfo.getVersion()
                      + " and its AWS SDK bundle"
                  : "")
              + ". Give a connector's jars to spark-submit with --packages or --jars, or to the"
              + " launcher in CORDON_CLASSPATH",
          e);
    }
  }

  /** A URI may hold a user and a password, which a message must not. */
  private static String withoutLogin(String message) {
    return message.replaceAll("://[^\\s/:@]*:[^\\s@]*@", "://");
  }

  private static boolean hasSiteFile() {
    return new Configuration(false).getResource("core-site.xml") != null;
  }

  /** Hadoop alone would take the colon of a name such as {@code 12:00} for a scheme's. */
  static Path parse(String text) {
    return URI_START.matcher(text).find() ? new Path(text) : new Path(null, null, text);
  }
}

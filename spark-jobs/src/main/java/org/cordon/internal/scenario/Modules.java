package org.cordon.internal.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.cordon.internal.base.InputException;
import org.cordon.internal.policy.BuiltIn;
import org.cordon.module.CordonModule;

/** Finds modules, and turns the failures of a user's module into errors that name it. */
public final class Modules {
  private Modules() {}

  /** The built-in modules, then the users' by name, so that the order of jars changes nothing. */
  static List<CordonModule> load(ClassLoader loader) {
    List<CordonModule> found = new ArrayList<>();
    try {
      ServiceLoader.load(CordonModule.class, loader).forEach(found::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "a module cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()),
          e);
    }
    found.forEach(module -> run(module, "in name() or keys()", () -> requireName(module)));
    found.sort(Comparator.comparing(CordonModule::name));
    List<CordonModule> all = Stream.concat(BuiltIn.MODULES.stream(), found.stream()).toList();
    Map<String, CordonModule> byName = new HashMap<>();
    for (CordonModule module : all) {
      CordonModule namesake = byName.put(module.name(), module);
      if (namesake != null) {
        throw fault(module, "has the name of " + describe(namesake));
      }
    }
    return all;
  }

  public static boolean isBuiltIn(CordonModule module) {
    return BuiltIn.MODULES.contains(module) || module.equals(BuiltIn.LAST);
  }

  /** Such as "the module masks (com.example.Masks)". */
  public static String describe(CordonModule module) {
    return isBuiltIn(module)
        ? "Cordon's module " + module.name()
        : "the module %s (%s)".formatted(module.name(), module.getClass().getName());
  }

  /** An error in what a module declares. */
  public static InputException fault(CordonModule module, String problem) {
    return new InputException(describe(module) + " " + problem);
  }

  /** Runs some of a module's code; {@code when} completes "failed …". */
  public static void run(CordonModule module, String when, Runnable code) {
    try {
      code.run();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (isBuiltIn(module)) {
        throw e;
      }
      throw failure("the module " + module.getClass().getName(), when, e);
    }
  }

  /**
   * What to throw for a failure in a user's module. Bad input and failed reads are not its fault.
   */
  public static RuntimeException failure(String module, String when, Throwable cause) {
    if (cause instanceof InputException || cause instanceof UncheckedIOException) {
      return (RuntimeException) cause;
    }
    String place =
        Stream.of(cause.getStackTrace())
            .filter(
                frame ->
                    !frame
                        .getClassName()
                        .matches("(java|jdk|org\\.cordon\\.(internal|module))\\..*"))
            .findFirst()
            .map(frame -> ", at %s:%d".formatted(frame.getFileName(), frame.getLineNumber()))
            .orElse("");
    return InputException.ofFailure(
        "%s failed %s%s: %s".formatted(module, when, place, cause), cause);
  }

  /**
   * A digest of a module's class and the classes nested in it, which changes when they are edited.
   */
  static String codeDigest(CordonModule module) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    Class<?> type = module.getClass();
    for (String name : Stream.of(type.getNestMembers()).map(Class::getName).sorted().toList()) {
      try (InputStream in = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        digest.update(in == null ? new byte[0] : in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void requireName(CordonModule module) {
    if (!module.name().matches(Schema.WORD)) {
      throw fault(module, "needs a name of lower-case letters, digits and hyphens");
    }
    module.keys().forEach(Objects::requireNonNull);
  }
}

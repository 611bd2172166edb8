package org.cordon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.cordon.internal.cli.Main;

/** What a command did, run in this JVM. */
public record Command(int code, String out, String err) {
  public static Command succeed(Object... args) {
    Command command = run(args);
    assertThat(command.code()).as(command.err()).isZero();
    return command;
  }

  public static Command run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Command(code, out.toString(), err.toString());
  }
}

package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.StringSubstitutor;
import org.cordon.internal.base.Words;

/** Builds the HTML. Whatever it is given is text, and is escaped. */
final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final int MOST_ROWS = 200;
  private static final int MOST_REMARKS = 30;
  private static final int LONGEST_UNBROKEN = 26;
  private static final int LONGEST_TEXT = 800;

  private final StringBuilder body = new StringBuilder();
  private final ArrayNode charts = JsonNodeFactory.instance.arrayNode();
  private final Iterable<JsonNode> corrections;
  private String title = "";
  private String scripts = resource("page.js");

  /** What the first sentence means for the reader. */
  enum Tone {
    GOOD,
    BAD,
    NEUTRAL
  }

  /** A number with its name above it and a line of explanation below. */
  record Card(String name, String value, String detail) {}

  /** A shape on a map, as an SVG path, with what it says under the pointer. */
  record Area(String path, Colour colour, String name) {}

  /** Takes what has been corrected since the result was made, which follows the answer. */
  Page(Iterable<JsonNode> corrections) {
    this.corrections = corrections;
  }

  /** Opens the page with its answer. */
  void lead(String kind, String answer, Tone tone) {
    title = "Cordon " + kind;
    body.append("<header class=").append(tone.name().toLowerCase(Locale.ROOT)).append('>');
    element("p", title);
    element("h1", answer);
    body.append("</header>");
    remarks("Warning", corrections);
  }

  void section(String heading) {
    body.append("</div>");
    element("h2", heading);
    body.append("<div class=flow>");
  }

  void text(String text) {
    element("p", text);
  }

  void code(String text) {
    body.append("<pre>").append(escaped(text)).append("</pre>");
  }

  /** Takes an array of sentences, and a word such as "Warning" to put before each. */
  void remarks(String word, Iterable<JsonNode> sentences) {
    int count = 0;
    for (JsonNode sentence : sentences) {
      if (count++ < MOST_REMARKS) {
        body.append("<aside class=").append(word.toLowerCase(Locale.ROOT)).append('>');
        element("b", word + ": ");
        element("span", sentence.asText());
        body.append("</aside>");
      }
    }
    if (count > MOST_REMARKS) {
      text((count - MOST_REMARKS) + " more are in the result files.");
    }
  }

  void cards(List<Card> cards) {
    body.append("<dl>");
    for (Card card : cards) {
      body.append("<div>");
      element("dt", card.name);
      element("dd", card.value);
      element("dd", card.detail);
      body.append("</div>");
    }
    body.append("</dl>");
  }

  void chart(String heading, String caption, Chart chart) {
    body.append("<figure>");
    element("h3", heading);
    body.append("<ul>");
    if (chart.legend().size() > 1) {
      chart
          .legend()
          .forEach(
              (name, colour) -> {
                body.append("<li style='--key:").append(colour.hex).append("'>");
                element("span", name);
              });
    }
    body.append("</ul><div class=chart role=img aria-label=\"").append(escaped(cut(heading)));
    body.append("\" style='height:").append(chart.pixels()).append("px'></div>");
    element("figcaption", caption);
    body.append("</figure>");
    charts.add(chart.option());
  }

  /** Takes the data for {@code map.js}. A page has at most one map. */
  void map(String caption, JsonNode data) {
    body.append(resource("map.html"));
    element("figcaption", caption);
    body.append("<script type=application/json>").append(embedded(data));
    body.append("</script></figure>");
    scripts += resource("map.js");
  }

  /** A map that does not change. */
  void areas(String heading, String caption, List<Integer> viewBox, List<Area> areas) {
    body.append("<figure class=map>");
    element("h3", heading);
    body.append("<svg role=img viewBox='").append(StringUtils.join(viewBox, ' ')).append("'>");
    for (Area area : areas) {
      body.append("<path fill='")
          .append(area.colour.hex)
          .append("' d='")
          .append(area.path)
          .append("'><title>");
      body.append(escaped(area.name)).append("</title></path>");
    }
    body.append("</svg>");
    element("figcaption", caption);
    body.append("</figure>");
  }

  /** The first rows, with a line that names the file if there are more. */
  <T> void table(
      List<String> header, Iterable<T> rows, Function<T, List<String>> cells, String file) {
    body.append("<div class=table><table><tr>");
    header.forEach(name -> element("th", name));
    int count = 0;
    for (T row : rows) {
      if (count++ < MOST_ROWS) {
        body.append("<tr>");
        cells.apply(row).forEach(this::cell);
      }
    }
    body.append("</table></div>");
    if (count > MOST_ROWS) {
      text(
          "These are the first %d of %s in %s."
              .formatted(MOST_ROWS, Words.count(count, "row"), file));
    }
  }

  String render(String version) {
    Map<String, String> parts =
        Map.of(
            "title", escaped(title),
            "version", escaped(version),
            "style", resource("page.css"),
            "body", body.toString(),
            "charts", embedded(charts),
            "library", resource(ECHARTS),
            "script", scripts);
    return new StringSubstitutor(parts)
        .setDisableSubstitutionInValues(true)
        .replace(resource("page.html"));
  }

  /** A dash where there is no number. */
  static String figure(double value) {
    return Double.isFinite(value) ? Words.figure(value) : "–";
  }

  static String figure(JsonNode value) {
    return figure(Point.number(value));
  }

  static String interval(JsonNode low, JsonNode high) {
    return low.isNumber() || high.isNumber() ? figure(low) + " to " + figure(high) : "–";
  }

  static String cut(String text) {
    return StringUtils.abbreviate(text, LONGEST_TEXT);
  }

  private void cell(String text) {
    body.append(text.length() > LONGEST_UNBROKEN ? "<td class=long>" : "<td>");
    body.append(escaped(cut(text))).append("</td>");
  }

  /** Sets the subscripts of R_Z and its factors. */
  private void element(String tag, String text) {
    String html = escaped(cut(text));
    body.append('<').append(tag).append('>');
    body.append(html.replaceAll("\\b([RTCI])_([ZRT])\\b", "$1<sub>$2</sub>"));
    body.append("</").append(tag).append('>');
  }

  /** JSON in which no text can end the script element. */
  private static String embedded(JsonNode json) {
    return json.toString().replace("<", "\\u003c");
  }

  private static String escaped(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

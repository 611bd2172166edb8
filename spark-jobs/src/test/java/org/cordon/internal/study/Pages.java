package org.cordon.internal.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.cordon.testing.LocalSpark;

/** Parts of a result's report. */
final class Pages {
  private Pages() {}

  /** The text of the first such element. */
  static String text(Path result, String tag) {
    String html = StringUtils.substringBetween(page(result), "<" + tag + ">", "</" + tag + ">");
    return StringEscapeUtils.unescapeXml(html.replace("<sub>", "_").replace("</sub>", ""));
  }

  static JsonNode charts(Path result) throws JsonProcessingException {
    String script = StringUtils.substringBetween(page(result), "id=\"charts\"", "</script>");
    return new ObjectMapper().readTree(StringUtils.substringAfter(script, ">"));
  }

  /** The data of the first series with this name. */
  static JsonNode series(Path result, String name) throws JsonProcessingException {
    return charts(result).findParents("data").stream()
        .filter(series -> series.path("name").asText().equals(name))
        .findFirst()
        .orElseThrow()
        .path("data");
  }

  private static String page(Path result) {
    return LocalSpark.read(result.resolve("report.html"));
  }
}

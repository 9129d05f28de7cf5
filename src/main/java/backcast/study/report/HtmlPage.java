package backcast.study.report;

import backcast.engine.publish.Run;
import backcast.model.rules.RuleSet;
import backcast.study.Side;
import backcast.study.Wording;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/** The report as one HTML file that needs nothing else. */
public final class HtmlPage {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  private final Study study;
  private final Html html = new Html();

  private HtmlPage(Study study) {
    this.study = study;
  }

  public static byte[] of(Study study) throws IOException {
    return new HtmlPage(study).write().getBytes(StandardCharsets.UTF_8);
  }

  private String write() throws IOException {
    MarketSections market = new MarketSections(study, html);
    QseSections qses = new QseSections(study, html);
    ServiceSections services = new ServiceSections(study, html);
    opening();
    qses.winners();
    market.causes();
    market.collections();
    market.shortPositions();
    qses.chargedAgainstCaused();
    market.constraints();
    services.services();
    services.claims();
    Object months = qses.tables();
    html.section("assumptions", "Assumptions", Assumptions.NOT_RECONCILED, null)
        .p(
            Assumptions.STANDINGS
                + " Numbered sources are sections of the ERCOT Protocols; a PRR is a request to revise them.")
        .table(Assumptions.HEADER, Assumptions.of(study))
        .end();
    identity();
    credit();
    return document(new TreeMap<>(Map.of("charts", html.charts(), "months", months)));
  }

  private void opening() {
    html.markup("<header>").element("h1", study.title());
    html.element(
        "p class=\"about\"",
        "What Qualified Scheduling Entities (QSEs) would be charged for Replacement Reserve Service (RPRS) and Out of Merit Capacity (OOMC) under each rule set. Not reconciled with real ERCOT statements.");
    if (study.isSimulated()) {
      html.element("p class=\"notice\" id=\"simulated\"", Identity.SIMULATED);
    }
    html.markup("<div id=\"finding\">").list(Finding.of(study)).markup("</div>");
    study.notes().forEach(note -> html.element("p class=\"notice\"", note));
    html.markup("<dl>");
    for (Side side : study.pair()) {
      String description = side.rules(study.months().last()).description();
      if (!description.isEmpty()) {
        html.element("dt", side.name()).element("dd", description);
      }
    }
    if (study.compares()) {
      Map<String, String> differing = study.comparison().contrast().differing();
      html.element("dt", "What differs");
      differing.forEach((setting, how) -> html.element("dd", setting + ": " + how));
      if (differing.isEmpty()) {
        html.element("dd", "No setting");
      }
    }
    html.markup(
        "</dl><noscript><p class=\"notice\">The charts and sorting need JavaScript.</p></noscript></header>");
  }

  private void identity() {
    List<Run> runs = study.runs();
    html.section(
            "identity",
            "Where these figures came from",
            "The results as they stood after run "
                + study.results().run().id()
                + ". The runs table in the results folder records every input file and version.",
            null)
        .table(Identity.HEADER, runs.stream().map(Identity::of).toList());
    List<String> warnings = Identity.warnings(runs);
    if (!warnings.isEmpty()) {
      html.element("h3", "Warnings about the input").list(warnings);
    }
    html.element("h3", "Rule sets");
    for (Side side : study.sides()) {
      Map<RuleSet, List<YearMonth>> versions =
          study.months().stream()
              .collect(Collectors.groupingBy(side::rules, LinkedHashMap::new, Collectors.toList()));
      versions.forEach(
          (rules, months) ->
              html.markup("<details>")
                  .element(
                      "summary",
                      side.name()
                          + (versions.size() > 1 ? " (" + Wording.months(months) + ")" : "")
                          + (rules.description().isEmpty() ? "" : ": " + rules.description()))
                  .element(
                      "pre",
                      side.settledBy(months.get(0))
                          .facts()
                          .ruleSets()
                          .getOrDefault(side.name(), ""))
                  .markup("</details>"));
    }
    html.end();
  }

  private void credit() throws IOException {
    html.markup("<footer><details>")
        .element("summary", "Charts by Apache ECharts, under the Apache License 2.0");
    for (String file : List.of("NOTICE", "LICENSE", "licenses/LICENSE-d3")) {
      html.element("pre", resource(ECHARTS + file).replace("\r", ""));
    }
    html.markup("</details></footer>");
  }

  private String document(Object data) throws IOException {
    // With no "<" in it, no name can end the script element that holds the data.
    String json =
        new ObjectMapper()
            .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
            .writeValueAsString(data)
            .replace("<", "\\u003c");
    String library = script(ECHARTS + "dist/echarts.min.js");
    String own = script("report.js");
    String policy =
        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src "
            + hash(library)
            + " "
            + hash(own);
    return String.join(
        "\n",
        "<!DOCTYPE html>",
        "<html lang=\"en\"><head><meta charset=\"utf-8\">",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
        "<link rel=\"icon\" href=\"data:,\">",
        "<title>"
            + Html.escaped(study.title())
            + (study.isSimulated() ? " (simulated)" : "")
            + "</title>",
        "<style>" + resource("report.css") + "</style>",
        study.isSimulated() ? "</head><body class=\"simulated\"><main>" : "</head><body><main>",
        html + "</main>",
        "<script type=\"application/json\" id=\"data\">" + json + "</script>",
        "<script>" + library + "</script>",
        "<script>" + own + "</script>",
        "</body></html>\n");
  }

  /** A browser changes line ends before it checks a script's hash. */
  private static String script(String name) throws IOException {
    return resource(name).replace("\r\n", "\n");
  }

  private static String hash(String script) {
    return "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(script)) + "'";
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}

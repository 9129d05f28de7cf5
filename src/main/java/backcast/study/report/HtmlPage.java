package backcast.study.report;

import backcast.model.Bundled;
import backcast.model.Problems;
import backcast.model.report.Amount;
import backcast.model.report.Chart;
import backcast.model.report.Section;
import backcast.model.report.Section.Tabulation;
import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.study.Exhibit;
import backcast.study.Side;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.text.StringEscapeUtils;

/** The report as one HTML file that needs nothing else. The markup is all in its templates. */
public final class HtmlPage {
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  private final Map<String, Object> page = new HashMap<>();
  private final Map<String, Chart> charts = new LinkedHashMap<>();
  private final Map<String, Object> months = new LinkedHashMap<>();

  private HtmlPage(String title, boolean simulated) {
    page.put("title", title);
    page.put("simulated", simulated ? Identity.SIMULATED : false);
  }

  public static byte[] of(Study study) throws IOException {
    HtmlPage html = new HtmlPage(study.title(), study.isSimulated());
    html.opening(study);
    QseSections qses = new QseSections(study);
    List<Section> sections = new ArrayList<>(qses.winners());
    study.sensitivity().ifPresent(readings -> sections.addAll(readings.sections()));
    study
        .comparison()
        .amounts(Amount.Role.CAUSED_COST)
        .forEach(caused -> sections.add(qses.chargedAgainstCaused(caused)));
    sections.addAll(study.ask(Subject::report));
    html.page.put("sections", sections.stream().map(html::view).toList());
    List<QseTable> tables = qses.tables();
    html.page.put("tables", tables.stream().map(QseTable::view).toList());
    tables.forEach(table -> html.months.put(table.id, table.months()));
    html.page.put(
        "assumptions",
        html.view(
            new Section("assumptions", "Assumptions", RulesUsed.NOT_RECONCILED, null)
                .paragraph(
                    RulesUsed.STANDINGS
                        + " Numbered sources are sections of the ERCOT Protocols; a PRR is a request to revise them.")
                .table(RulesUsed.HEADER, RulesUsed.of(study))));
    html.identity(study);
    return html.write();
  }

  /** A page of one study's own, with no run behind it. */
  public static byte[] of(Exhibit exhibit) throws IOException {
    HtmlPage html = new HtmlPage(exhibit.title(), exhibit.isSimulated());
    html.page.put(
        "about", "Settled straight from the input, for each Qualified Scheduling Entity (QSE).");
    html.page.put("finding", exhibit.finding());
    html.page.put("notes", exhibit.notes());
    html.page.put("sections", exhibit.sections().stream().map(html::view).toList());
    return html.write();
  }

  private void opening(Study study) {
    page.put(
        "about",
        "What Qualified Scheduling Entities (QSEs) would be charged for "
            + Catalog.market(study.base().market()).about()
            + " under each rule set.");
    page.put("finding", Finding.of(study));
    page.put("cautions", study.notes().stream().filter(Problems::isCaution).toList());
    page.put("notes", study.notes().stream().filter(note -> !Problems.isCaution(note)).toList());
    List<Map<String, Object>> terms = new ArrayList<>();
    for (Side side : study.pair()) {
      String description = side.rules(study.months().last()).description();
      if (!description.isEmpty()) {
        terms.add(Map.of("term", side.name(), "meanings", List.of(description)));
      }
    }
    if (study.compares()) {
      List<String> differing =
          study.comparison().contrast().differing().entrySet().stream()
              .map(setting -> setting.getKey() + ": " + setting.getValue())
              .toList();
      terms.add(
          Map.of(
              "term",
              "What differs",
              "meanings",
              differing.isEmpty() ? List.of("No setting") : differing));
    }
    page.put("terms", terms);
  }

  private void identity(Study study) {
    List<Map<String, String>> ruleSets = new ArrayList<>();
    for (Side side : study.sides()) {
      Map<RuleSet, List<YearMonth>> versions =
          study.months().stream()
              .collect(Collectors.groupingBy(side::rules, LinkedHashMap::new, Collectors.toList()));
      versions.forEach(
          (rules, when) ->
              ruleSets.add(
                  Map.of(
                      "name",
                      side.name()
                          + (versions.size() > 1 ? " (" + Wording.months(when) + ")" : "")
                          + (rules.description().isEmpty() ? "" : ": " + rules.description()),
                      "text",
                      side.settledBy(when.get(0))
                          .facts()
                          .ruleSets()
                          .getOrDefault(side.name(), ""))));
    }
    List<String> warnings = Identity.warnings(study.runs());
    page.put(
        "identity",
        Map.of(
            "run",
            study.results().run().id(),
            "table",
            view(new Tabulation(Identity.HEADER, study.runs().stream().map(Identity::of).toList())),
            "warned",
            !warnings.isEmpty(),
            "warnings",
            warnings,
            "ruleSets",
            ruleSets));
  }

  private Map<String, Object> view(Section section) {
    Chart chart = section.chart();
    if (chart != null) {
      charts.put(section.id(), chart);
    }
    return Map.of(
        "id",
        section.id(),
        "heading",
        section.heading(),
        "lead",
        section.lead(),
        "chart",
        chart != null,
        "blocks",
        section.blocks().stream()
            .map(block -> block.table() != null ? Map.of("table", view(block.table())) : block)
            .toList());
  }

  private static Map<String, Object> view(Tabulation table) {
    List<Boolean> text =
        IntStream.range(0, table.header().size()).mapToObj(c -> !table.isNumeric(c)).toList();
    Function<List<String>, List<?>> cells =
        row ->
            IntStream.range(0, row.size())
                .mapToObj(c -> Map.of("value", row.get(c), "text", text.get(c), "first", c == 0))
                .toList();
    // A unit stays on the line of the word before it.
    return Map.of(
        "header",
        cells.apply(table.header().stream().map(name -> name.replace(", $", ",\u00a0$")).toList()),
        "rows",
        table.rows().stream().map(row -> Map.of("cells", cells.apply(row))).toList());
  }

  private byte[] write() throws IOException {
    // With no "<" in it, no name can end the script element that holds the data.
    page.put(
        "data",
        new ObjectMapper()
            .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
            .writeValueAsString(new TreeMap<>(Map.of("charts", charts, "months", months)))
            .replace("<", "\\u003c"));
    page.put("style", resource("report.css"));
    page.put(
        "scripts",
        Stream.of(ECHARTS + "dist/echarts.min.js", "report.js")
            .map(HtmlPage::resource)
            .map(
                script ->
                    Map.of(
                        "script",
                        script,
                        "hash",
                        Base64.getEncoder().encodeToString(DigestUtils.sha256(script))))
            .toList());
    page.put(
        "licences",
        Stream.of("NOTICE", "LICENSE", "licenses/LICENSE-d3")
            .map(file -> resource(ECHARTS + file))
            .toList());
    DefaultMustacheFactory templates =
        new DefaultMustacheFactory(name -> new StringReader(resource(name))) {
          @Override
          public void encode(String text, Writer out) {
            try {
              StringEscapeUtils.ESCAPE_HTML4.translate(Terminal.printable(text), out);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    return templates
        .compile("page.mustache")
        .execute(new StringWriter(), page)
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }

  /** A browser changes line ends before it checks a script's hash. */
  private static String resource(String name) {
    return Bundled.text(HtmlPage.class, name).replace("\r\n", "\n");
  }
}

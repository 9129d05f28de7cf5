package backcast.study.reconcile;

import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.report.Section;
import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import backcast.model.rules.RuleSet;
import backcast.study.Exhibit;
import backcast.study.compare.InputRead;
import backcast.study.reconcile.ReadingFit.ReadingScore;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rule set and readings that fit a bill, and what the bill leaves open. */
public final class FittedReadings implements Exhibit {
  private final ReadingSearch search;
  private final InputRead input;
  private final List<ReadingFit> fits = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Refuses a search that compared nothing. */
  public FittedReadings(ReadingSearch search, SearchScores scores, InputRead input) {
    this.search = search;
    this.input = input;
    notes.addAll(input.warnings());
    notes.addAll(search.bill().warnings());
    noteMissingDays(scores);
    Set<String> errors = new LinkedHashSet<>();
    Map<String, List<String>> leftOut = new LinkedHashMap<>();
    for (RuleSet rules : search.ruleSets()) {
      ReadingFit fit = new ReadingFit(rules, search.openIn(rules).all(), scores.of(rules.name()));
      Problems failures = scores.failures(rules.name());
      if (fit.tried() > 0) {
        fits.add(fit);
      }
      if (failures.hasErrors()) {
        errors.addAll(failures.errors());
        String which =
            fit.tried() == 0
                ? ""
                : Terminal.count(fit.combinations() - fit.tried())
                    + " combinations of the readings of ";
        leftOut
            .computeIfAbsent(failures.errors().get(0), absent -> new ArrayList<>())
            .add(which + rules.name());
      }
    }
    leftOut.forEach(
        (why, which) ->
            notes.add(
                "Left out: " + Wording.all(which) + ", which this input cannot settle. " + why));
    if (fits.isEmpty()) {
      throw new Refusal(List.copyOf(errors));
    }
    notes.addAll(scores.uncompared.notes(search.bill(), search.readings().market()));
    if (!scores.uncompared.sharesAQse()) {
      throw new Refusal(
          "The input has no amount for "
              + Wording.some(search.bill().qses())
              + " on the billed days, so there is nothing to fit.");
    }
    fits.sort(
        Comparator.comparing(ReadingFit::distance).thenComparing(fit -> fit.departures().size()));
  }

  private void noteMissingDays(SearchScores scores) {
    Bill bill = search.bill();
    Map<Boolean, List<Line>> bySeen =
        bill.months().list().stream()
            .flatMap(month -> bill.lines(month).keySet().stream())
            .collect(Collectors.partitioningBy(line -> scores.days.contains(line.day())));
    List<Line> unseen = bySeen.getOrDefault(false, List.of());
    if (!unseen.isEmpty()) {
      String note =
          "Not compared: "
              + Wording.count(unseen.size(), "billed line")
              + " on "
              + Wording.some(
                  unseen.stream().map(line -> line.day().toString()).distinct().sorted().toList())
              + ", which the input lacks.";
      if (bySeen.getOrDefault(true, List.of()).isEmpty()) {
        throw new Refusal(List.of(note, "That leaves nothing to reconcile."));
      }
      notes.add(note);
    }
  }

  private ReadingFit best() {
    return fits.get(0);
  }

  private List<String> tied() {
    return fits.stream()
        .filter(fit -> fit.distance().compareTo(best().distance()) == 0)
        .map(ReadingFit::name)
        .toList();
  }

  /** The best fit, ready for {@code --rules}. */
  public String ruleFile() {
    String caveats =
        (isSimulated() ? "# Fitted to simulated input.\n" : "")
            + (best().differing() == 0
                ? ""
                : "# The nearest fit only: "
                    + Wording.count(best().differing(), "line")
                    + " left unmatched.\n");
    return caveats + best().ruleFile();
  }

  @Override
  public String title() {
    return "Readings that fit the billed amounts of "
        + search.bill().firstDay()
        + " to "
        + search.bill().lastDay();
  }

  @Override
  public boolean isSimulated() {
    return input.simulated();
  }

  @Override
  public List<String> finding() {
    ReadingFit best = best();
    String within = " within " + Wording.dollars(search.tolerance());
    String rules =
        best.name() + (best.departures().isEmpty() ? " as it stands" : " with " + departures(best));
    List<String> finding = new ArrayList<>();
    finding.add(
        best.differing() == 0
            ? "Every line matches" + within + " under " + rules + "."
            : "No readings fit every line. The nearest is "
                + rules
                + ": "
                + Terminal.count(best.matching())
                + " of "
                + Wording.count(best.matching() + best.differing(), "line")
                + " match"
                + within
                + ". Something else differs, in the input or the rules, so do not rely on these readings.");
    if (tied().size() > 1) {
      finding.add("The statement cannot tell the rule sets " + Wording.all(tied()) + " apart.");
    }
    List<String> open =
        best.fittingReadings().entrySet().stream()
            .filter(each -> each.getValue().size() > 1)
            .map(Map.Entry::getKey)
            .toList();
    if (!open.isEmpty()) {
      finding.add(
          "The statement cannot tell two readings apart for "
              + Wording.all(open)
              + (best.mixesFreely() ? "." : ", though not every mix of those fits."));
    }
    return finding;
  }

  private static String departures(ReadingFit fit) {
    return fit.departures().entrySet().stream()
        .map(line -> line.getKey() + ": " + line.getValue())
        .collect(Collectors.joining(", "));
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public List<Section> sections() {
    return List.of(
        Section.titled("Each rule set at its best")
            .table(
                List.of(
                    "Rule set", "Matching", "Different", "Sum of differences, $", "Read otherwise"),
                fits.stream()
                    .map(
                        fit ->
                            List.of(
                                fit.name(),
                                Terminal.count(fit.matching()),
                                Terminal.count(fit.differing()),
                                Wording.number(fit.distance()),
                                fit.departures().isEmpty()
                                    ? "-"
                                    : String.join(", ", fit.departures().keySet())))
                    .toList()),
        Section.titled("The readings of " + best().name())
            .table(
                List.of("Setting", "Fits", "Does not fit, and its least sum of differences"),
                best().scores().entrySet().stream()
                    .map(each -> row(each.getKey(), each.getValue()))
                    .toList()));
  }

  private static List<String> row(String key, List<ReadingScore> readings) {
    String others =
        readings.stream()
            .filter(score -> !score.fits())
            .map(
                score ->
                    score.reading()
                        + " ("
                        + (score.distance() == null
                            ? "not settled"
                            : Wording.dollars(score.distance()))
                        + ")")
            .collect(Collectors.joining(", "));
    return List.of(
        key,
        readings.stream()
            .filter(ReadingScore::fits)
            .map(ReadingScore::reading)
            .collect(Collectors.joining(" or ")),
        others.isEmpty() ? "-" : others);
  }

  @Override
  public void print(PrintWriter out) {
    Exhibit.super.print(out);
    out.println("\nAs a rule file, which --yaml prints alone");
    ruleFile().lines().forEach(line -> out.println("  " + Terminal.printable(line)));
  }

  @Override
  public Map<String, Object> asJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("simulated", isSimulated());
    json.put("first_day", search.bill().firstDay().toString());
    json.put("last_day", search.bill().lastDay().toString());
    json.put("tolerance", search.tolerance());
    json.put("best_fit", tied());
    json.put("finding", finding());
    json.put("notes", notes);
    json.put("fits", fits.stream().map(FittedReadings::json).toList());
    json.put("rule_file", ruleFile());
    return json;
  }

  private static Map<String, Object> json(ReadingFit fit) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("rule_set", fit.name());
    json.put("matching", fit.matching());
    json.put("different", fit.differing());
    json.put("sum_of_differences", fit.distance());
    json.put("read_otherwise", fit.departures());
    json.put("readings_that_fit", fit.fittingReadings());
    json.put("every_mix_fits", fit.mixesFreely());
    return json;
  }

  @Override
  public void asRows(Consumer<List<@Nullable Object>> rows) {
    rows.accept(
        Arrays.asList("rule_set", "simulated", "setting", "reading", "fits", "sum_of_differences"));
    for (ReadingFit fit : fits) {
      boolean best = tied().contains(fit.name());
      fit.scores()
          .forEach(
              (key, readings) ->
                  readings.forEach(
                      score ->
                          rows.accept(
                              Arrays.asList(
                                  fit.name(),
                                  isSimulated(),
                                  key,
                                  score.reading(),
                                  best && score.fits(),
                                  score.distance()))));
    }
  }
}

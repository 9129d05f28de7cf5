package backcast.engine.publish;

import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaVersion;
import backcast.model.Names;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import io.delta.kernel.exceptions.KernelEngineException;
import io.delta.kernel.exceptions.KernelException;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * The results as they stood after one published run. Every table is read at the version that the
 * run recorded, so a run that is under way, or died, is not seen at all. It needs no Spark session.
 */
public final class PublishedResults {
  private static final Pattern MONTH = Pattern.compile("[0-9]{4}-(0[1-9]|1[0-2])");

  private final ResultsFolder folder;
  private final List<Run> history;

  private PublishedResults(ResultsFolder folder, List<Run> history) {
    this.folder = folder;
    this.history = history;
  }

  /** With no run id, the latest published run. */
  public static PublishedResults open(String location, @Nullable String runId, Configuration hadoop)
      throws IOException {
    ResultsFolder folder = new ResultsFolder(location, hadoop);
    List<Run> runs = folder.runs();
    List<Run> published =
        runs.stream().filter(run -> run.status() == Run.Status.PUBLISHED).toList();
    if (runId == null) {
      if (published.isEmpty()) {
        throw new Refusal(
            "No results have been published in " + location + ". Make them with 'backcast run'.");
      }
      return new PublishedResults(folder, published);
    }
    Run chosen =
        runs.stream()
            .filter(run -> run.id().equals(runId))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no run '"
                            + runId
                            + "' in "
                            + location
                            + ". 'backcast runs' lists them."));
    if (chosen.status() != Run.Status.PUBLISHED) {
      throw new Refusal("Run " + runId + " was never published, so it has no results.");
    }
    return new PublishedResults(folder, published.subList(0, published.indexOf(chosen) + 1));
  }

  /** For each rule set, the run that last settled each of its months. */
  static Map<String, NavigableMap<YearMonth, Run>> settledBy(List<Run> history) {
    Map<String, NavigableMap<YearMonth, Run>> owners = new LinkedHashMap<>();
    for (Run run : history) {
      for (String name : run.facts().ruleSets().keySet()) {
        NavigableMap<YearMonth, Run> months =
            owners.computeIfAbsent(name, absent -> new TreeMap<>());
        run.facts().months().list().forEach(month -> months.put(month, run));
      }
    }
    return owners;
  }

  public Map<String, NavigableMap<YearMonth, Run>> settledBy() {
    return settledBy(history);
  }

  public ResultsFolder folder() {
    return folder;
  }

  public Run run() {
    return history.get(history.size() - 1);
  }

  /** The runs whose rows are still part of these results, oldest first. */
  public List<Run> contributingRuns() {
    List<String> ids =
        settledBy().values().stream()
            .flatMap(months -> months.values().stream())
            .map(Run::id)
            .distinct()
            .toList();
    return history.stream().filter(run -> ids.contains(run.id())).toList();
  }

  /** Whatever shows these results must say so. */
  public boolean isSimulated() {
    return contributingRuns().stream().anyMatch(run -> run.facts().simulated());
  }

  /** Whatever shows these results must repeat them. */
  public List<String> cautions() {
    return cautions(contributingRuns().stream());
  }

  /** The first of each kind: they differ only in their last sentence, which is an example. */
  public static List<String> cautions(Stream<Run> runs) {
    Set<String> kinds = new HashSet<>();
    return runs.flatMap(run -> run.facts().cautions().stream())
        .filter(caution -> kinds.add(caution.substring(0, caution.lastIndexOf(". ") + 1)))
        .toList();
  }

  public List<Table> tables() {
    return Catalog.RESULTS.stream()
        .filter(table -> run().tableVersions().containsKey(table.name()))
        .toList();
  }

  /** A whole table, for the monthly ones. Empty if no run has written it. */
  public List<TableRow> rows(Table table) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    read(table, (ruleSet, month) -> true, rows::add);
    return rows;
  }

  /** Streams the chosen rule sets and months, in that order. */
  public void read(Table table, BiPredicate<String, YearMonth> chosen, Consumer<TableRow> rows)
      throws IOException {
    Long number = run().tableVersions().get(table.name());
    if (number == null) {
      return;
    }
    try {
      DeltaVersion version = folder.delta(table).at(number);
      List<DeltaFile> files =
          files(version).stream()
              .filter(file -> chosen.test(ruleSet(file), month(file)))
              .sorted(
                  Comparator.comparing(PublishedResults::ruleSet, Names.ORDER)
                      .thenComparing(PublishedResults::month))
              .toList();
      for (DeltaFile file : files) {
        version.read(file, rows);
      }
    } catch (KernelException | KernelEngineException e) {
      String what = table + " in " + folder + " as run " + run().id() + " left it";
      throw new IOException("Cannot read " + what + ": " + Causes.of(e) + "." + advice(e), e);
    }
  }

  /** A store that fails to answer says nothing of the files in it. */
  private static String advice(RuntimeException failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    return root instanceof IOException
            && !(root instanceof FileNotFoundException || root instanceof EOFException)
        ? ""
        : " Its files may have been damaged, or deleted by VACUUM.";
  }

  /** Refuses rows that another program has put under no rule set and month. */
  static List<DeltaFile> files(DeltaVersion version) throws IOException {
    List<DeltaFile> files = version.files();
    for (DeltaFile file : files) {
      Map<String, String> partition = file.partition();
      String month = partition.get(Column.MONTH.name());
      if (partition.get(Column.RULE_SET.name()) == null) {
        throw version.altered("has rows with no rule_set");
      }
      if (month == null || !MONTH.matcher(month).matches()) {
        throw version.altered("has rows whose month, " + month + ", is not YYYY-MM");
      }
    }
    return files;
  }

  static String ruleSet(DeltaFile file) {
    return Objects.requireNonNull(file.partition().get(Column.RULE_SET.name()));
  }

  static YearMonth month(DeltaFile file) {
    return YearMonth.parse(Objects.requireNonNull(file.partition().get(Column.MONTH.name())));
  }
}

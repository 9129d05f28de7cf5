package backcast.engine.publish;

import backcast.files.lake.SqlText;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;

/**
 * Views of the published results in a database of Spark's catalog, each at its table's version.
 *
 * <p>A catalog replaces one view at a time. So each view fails unless {@code published_run}, which
 * is replaced last, names its run: no query that succeeds has read two runs.
 */
public final class ResultViews {
  private static final String PUBLISHED_RUN = "published_run";
  private static final Pattern DATABASE = Pattern.compile("\\w+(\\.\\w+)?");

  private final SparkSession spark;
  private final ResultsFolder folder;
  private final String database;
  private final String quoted;

  /** The comment by which these views are told from a user's own, and from another folder's. */
  private final String mark;

  /** Makes the database, and refuses before any work is done one that cannot take the views. */
  public ResultViews(SparkSession spark, String database, ResultsFolder folder) {
    this.spark = spark;
    this.folder = folder;
    this.database = database;
    if (!DATABASE.matcher(database).matches()) {
      throw new Refusal(
          "'" + database + "' is not a database's name, such as results or main.results.");
    }
    quoted =
        Pattern.compile("\\.")
            .splitAsStream(database)
            .map(SqlText::name)
            .collect(Collectors.joining("."));
    mark = "Published by backcast in " + folder.root();
    if (!spark.conf().get("spark.sql.extensions", "").contains("Delta")) {
      throw new Refusal(
          "Views of the results need Delta Lake, which this session's spark.sql.extensions lacks.");
    }
    try {
      SqlText.name(folder.root().toString());
      if (!spark.catalog().databaseExists(quoted)) {
        spark.sql("CREATE DATABASE IF NOT EXISTS " + quoted);
      }
      for (Table table : ResultsFolder.allTables()) {
        isKept(table.name());
      }
      isKept(PUBLISHED_RUN);
    } catch (AnalysisException e) {
      SqlText.rethrowFailure(e);
      throw new Refusal("Cannot keep views in " + database + ": " + SqlText.reason(e), e);
    }
  }

  /** Points the views at the latest published run. */
  public void update(Consumer<String> warnings) throws IOException {
    if (!SqlText.hasMetastore(spark) && isInSessionCatalog()) {
      warnings.accept(
          "The views in " + database + " end with this command. " + SqlText.NO_METASTORE);
    }
    replaceAll(view -> {});
  }

  /** {@code afterView} hears each view's name once it is replaced. */
  void replaceAll(Consumer<String> afterView) throws IOException {
    Run shown = null;
    // A later run may have published, and had some of its views replaced by ours.
    for (Run run = latest(); !run.equals(shown); run = latest()) {
      try {
        for (Map.Entry<String, String> view : queries(run).entrySet()) {
          replace(view.getKey(), view.getValue());
          afterView.accept(view.getKey());
        }
      } catch (AnalysisException | RuntimeException e) {
        // Not its cause: the run is published, so this must not pass for a refusal.
        IOException failure =
            new IOException(
                "Run "
                    + run.id()
                    + " is published, but its views in "
                    + database
                    + " are unfinished: "
                    + Causes.of(e)
                    + ". Run again when that is mended.");
        failure.addSuppressed(e);
        throw failure;
      }
      shown = run;
    }
  }

  private Run latest() throws IOException {
    return PublishedResults.open(folder.root().toString(), null, folder.hadoop()).run();
  }

  private Map<String, String> queries(Run run) {
    String id = SqlText.literal(run.id());
    String unfinished =
        "The views in "
            + database
            + " are being moved to a new run. Try again; if this lasts, repeat backcast run --register.";
    String whole =
        " WHERE assert_true((SELECT id FROM "
            + nameOf(PUBLISHED_RUN)
            + ") = "
            + id
            + ", "
            + SqlText.literal(unfinished)
            + ") IS NULL";
    Map<String, String> queries = new LinkedHashMap<>();
    for (Table table : Catalog.RESULTS) {
      Long version = run.tableVersions().get(table.name());
      if (version != null) {
        queries.put(table.name(), rowsOf(table) + " VERSION AS OF " + version + whole);
      }
    }
    queries.put(
        RunsTable.RUNS.name(),
        rowsOf(RunsTable.RUNS)
            + whole
            + " AND status = 'published' AND sequence <= "
            + run.sequence());
    queries.put(PUBLISHED_RUN, "SELECT " + id + " AS id");
    return queries;
  }

  private String rowsOf(Table table) {
    return "SELECT * FROM delta." + SqlText.name(folder.path(table).toString());
  }

  private void replace(String view, String query) throws AnalysisException {
    // The others cannot be defined without it.
    if (!isKept(PUBLISHED_RUN)) {
      create(PUBLISHED_RUN, "SELECT '' AS id");
    }
    if (isKept(view)) {
      // CREATE OR REPLACE would drop the view first, and its grants with it.
      spark.sql("ALTER VIEW " + nameOf(view) + " AS " + query);
    } else {
      create(view, query);
    }
  }

  private void create(String view, String query) {
    spark.sql("CREATE VIEW " + nameOf(view) + " COMMENT " + SqlText.literal(mark) + " AS " + query);
  }

  /** Refuses a name that something else has. */
  private boolean isKept(String view) throws AnalysisException {
    if (!spark.catalog().tableExists(nameOf(view))) {
      return false;
    }
    if (!mark.equals(spark.catalog().getTable(nameOf(view)).description())) {
      throw new Refusal(
          database
              + "."
              + view
              + " exists, and is not backcast's view of "
              + folder
              + ". Drop it, or register in another database.");
    }
    return true;
  }

  private String nameOf(String view) {
    return quoted + "." + SqlText.name(view);
  }

  private boolean isInSessionCatalog() {
    String catalog = database.contains(".") ? database : spark.catalog().currentCatalog() + ".";
    return catalog.startsWith("spark_catalog.");
  }
}

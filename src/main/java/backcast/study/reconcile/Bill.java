package backcast.study.reconcile;

import backcast.files.lake.Hadoop;
import backcast.files.text.CsvRows;
import backcast.model.Cents;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** The amounts that ERCOT billed, in cents. Its lines spell a QSE as the file first did. */
public final class Bill implements Serializable {
  private static final long serialVersionUID = 1;
  static final String TABLE = "billed";
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");

  private final NavigableMap<YearMonth, Map<Line, Long>> byMonth = new TreeMap<>();
  private final Map<String, String> qses = new HashMap<>();
  private final Set<String> charges = new HashSet<>();
  private final NavigableMap<LocalDate, LocalDate> days = new TreeMap<>();
  private final Problems problems = new Problems();
  private final @Nullable String only;
  private @Nullable TableRow unnamed;
  private boolean anyNamed;
  private @Nullable StatementLines statements;

  /**
   * Reads ERCOT's statements or a CSV file, and refuses them with all their errors.
   *
   * @param only the one QSE wanted, to which lines without a QSE belong; null for all
   * @param participant that QSE's name or account on the statements, if it differs
   * @param codes a file of amount codes, beyond the built-in ones
   */
  public Bill(
      String location,
      @Nullable String only,
      @Nullable String participant,
      @Nullable String codes,
      Configuration hadoop)
      throws IOException {
    this.only = only;
    Path path = Hadoop.qualified(location, hadoop);
    FileSystem files = path.getFileSystem(hadoop);
    if (!files.exists(path)) {
      throw new Refusal(
          "There is no file "
              + Hadoop.shown(path)
              + ". --billed takes ERCOT's statements, or one CSV file.");
    }
    if (participant != null && only == null) {
      throw new Refusal("--participant needs --qse, to say which QSE of the results it is.");
    }
    if (StatementFiles.holdStatements(files, path)) {
      StatementFiles found = new StatementFiles(AmountCodes.read(codes, hadoop), problems);
      add(new StatementLines(found.read(files, path), only, participant, problems));
    } else if (participant != null || codes != null) {
      throw new Refusal(
          "--codes and --participant apply to XML statements, and "
              + path.getName()
              + " is not one.");
    } else {
      readCsv(path, hadoop);
    }
  }

  private void add(StatementLines read) {
    statements = read;
    charges.addAll(read.charges());
    read.forEachDay(
        (qse, day) -> {
          qses.put(fold(qse), qse);
          days.put(day, day);
        });
    read.lines()
        .forEach(
            (line, cents) ->
                byMonth
                    .computeIfAbsent(YearMonth.from(line.day()), absent -> new HashMap<>())
                    .put(line, cents));
  }

  private void readCsv(Path path, Configuration hadoop) throws IOException {
    Column qse = Column.key("qse");
    Table table =
        new Table(
            TABLE,
            "What ERCOT billed",
            Column.DAY,
            Column.HOUR,
            only == null ? qse : qse.orEmpty(),
            Column.key("charge"),
            Column.number("amount"));
    CsvRows.read(table, path, hadoop, path.getName(), Map.of(), Months.ALL, problems, this::add);
    if (unnamed != null && anyNamed) {
      problems.error(
          TABLE, "no QSE", "qse is empty, though other lines have one" + unnamed.origin());
    } else if (unnamed != null) {
      problems.warn(
          TABLE, "no QSE", "the file names no QSE, so every line is taken to be for " + only);
    }
    problems.throwIfErrors();
    if (byMonth.isEmpty()) {
      throw new Refusal(
          path.getName() + " has no lines" + (only == null ? "." : " for QSE '" + only + "'."));
    }
  }

  /** A statement and the input may spell one QSE with other case or spaces. */
  static String fold(String qse) {
    return SPACES.matcher(qse).replaceAll("").toUpperCase(Locale.ROOT);
  }

  private void add(TableRow row) {
    anyNamed |= row.has("qse");
    unnamed = unnamed == null && !row.has("qse") ? row : unnamed;
    String qse = Objects.requireNonNullElse(row.textOrNull("qse"), only);
    if (only != null && !fold(qse).equals(fold(only))) {
      return;
    }
    String charge = Charges.named(row.text("charge"));
    BigDecimal amount = row.decimal("amount").stripTrailingZeros();
    if (charge == null) {
      problems.error(TABLE, "unknown charge", unknownCharge(row));
    } else if (amount.scale() > Cents.SCALE) {
      problems.error(
          TABLE,
          "part of a cent",
          "amount " + amount.toPlainString() + " is not in whole cents" + row.origin());
    } else {
      // One copy of each day and name serves all lines.
      LocalDate day = days.computeIfAbsent(row.day(), first -> first);
      Line line = new Line(day, row.hour(), qses.computeIfAbsent(fold(qse), absent -> qse), charge);
      charges.add(charge);
      if (byMonth
              .computeIfAbsent(YearMonth.from(day), absent -> new HashMap<>())
              .put(line, Cents.round(amount))
          != null) {
        problems.error(
            TABLE,
            "key twice",
            row.keyText()
                + " is billed twice"
                + row.origin()
                + ". Keep one statement's line, or add up its parts");
      }
    }
  }

  static String unknownCharge(TableRow row) {
    return "charge '"
        + row.text("charge")
        + "' is not one that 'backcast reconcile --help' lists"
        + row.origin();
  }

  /** False where the statements say nothing, so that an amount of ours is no difference. */
  boolean covers(LocalDate day, String qse, String charge) {
    return statements == null || statements.covers(day, qse, charge);
  }

  Map<Line, Long> lines(YearMonth month) {
    return byMonth.getOrDefault(month, Map.of());
  }

  /** The file's spelling of a QSE; null when it has no line for it. */
  @Nullable String spelling(String qse) {
    return qses.get(fold(qse));
  }

  boolean isForOneQse() {
    return only != null;
  }

  Collection<String> qses() {
    return qses.values();
  }

  Set<String> charges() {
    return charges;
  }

  public Months months() {
    return new Months(YearMonth.from(firstDay()), YearMonth.from(lastDay()));
  }

  boolean spans(LocalDate day) {
    return !day.isBefore(firstDay()) && !day.isAfter(lastDay());
  }

  public LocalDate firstDay() {
    return days.firstKey();
  }

  public LocalDate lastDay() {
    return days.lastKey();
  }

  List<String> warnings() {
    return Stream.concat(
            statements == null ? Stream.empty() : statements.notes().stream(),
            problems.warnings().stream())
        .toList();
  }
}

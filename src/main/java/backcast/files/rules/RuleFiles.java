package backcast.files.rules;

import backcast.model.Bundled;
import backcast.model.Refusal;
import backcast.model.rules.Parameters;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.rules.Yaml;
import backcast.model.subject.Catalog;
import backcast.model.subject.MarketDesign;
import backcast.model.subject.Subject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Loads built-in rule sets and users' rule files. */
public final class RuleFiles {
  public static final List<String> BUILT_IN =
      Catalog.SUBJECTS.stream().flatMap(subject -> subject.ruleSets().stream()).toList();

  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_DEPTH = 20;
  private static final int MAX_NAME = 64;

  private RuleFiles() {}

  /** Each is a built-in name or a file's path. One given twice counts once. */
  public static List<RuleSet> load(List<String> references) {
    Map<String, RuleSet> byName = new HashMap<>();
    List<RuleSet> sets = new ArrayList<>();
    for (String reference : references) {
      RuleSet set = load(reference.strip());
      RuleSet other = byName.putIfAbsent(set.name(), set);
      if (other == null) {
        sets.add(set);
      } else if (!other.equals(set)) {
        throw new Refusal(
            "Two rule sets are named '"
                + set.name()
                + "'. Give "
                + reference
                + " a name of its own.");
      }
    }
    if (sets.isEmpty()) {
      throw new Refusal("No rule set was given. Choices: " + choices() + ".");
    }
    return List.copyOf(sets);
  }

  public static RuleSet load(String reference) {
    RuleSet found = find(reference, Path.of(""), 0);
    if (found == null) {
      throw new Refusal(
          "Unknown rule set '" + reference + "', and no such file. Choices: " + choices() + ".");
    }
    return found;
  }

  /** Reads the text of a rule file, such as {@link RulePrinter#inFull}. */
  public static RuleSet parse(String label, String text) {
    return parse(Path.of(label), text, 0);
  }

  /**
   * The rules with one setting, or one of their parameters, at another value on every day.
   *
   * @param source where the user gave it, for a refusal
   */
  public static RuleSet varied(RuleSet rules, String source, String key, String value) {
    List<String> settings = Reform.keys(rules.market());
    Set<String> parameters = new TreeSet<>();
    rules.all().forEach(day -> parameters.addAll(day.of(Parameters.SETTING).values().keySet()));
    Yaml yaml = Yaml.of(source, key, value);
    if (parameters.contains(key)) {
      BigDecimal number = Parameters.number(yaml);
      return rules.edited(
          rules.name(),
          day ->
              day.with(Parameters.SETTING, day.of(Parameters.SETTING).with(Map.of(key, number))));
    }
    if (!settings.contains(key)) {
      throw yaml.refuse(
          rules.name()
              + " has no setting or parameter '"
              + key
              + "'. Choices: "
              + String.join(", ", Stream.concat(parameters.stream(), settings.stream()).toList())
              + ".");
    }
    Reform reform = new Reform(rules.market(), Map.of(key, yaml));
    RuleSet varied = rules.edited(rules.name(), reform::over);
    Reform.check(varied, Stream.of(reform));
    return varied;
  }

  private static String choices() {
    return String.join(", ", BUILT_IN) + ", or the path of a YAML file";
  }

  private static @Nullable RuleSet find(String reference, Path beside, int depth) {
    for (Subject subject : Catalog.SUBJECTS) {
      if (subject.ruleSets().contains(reference)) {
        String name = reference + ".yaml";
        return parse(Path.of(name), Bundled.text(subject.getClass(), name), depth);
      }
    }
    try {
      Path file = beside.resolveSibling(reference);
      return Files.exists(file) && !Files.isDirectory(file) ? parse(file, read(file), depth) : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static RuleSet parse(Path file, String text, int depth) {
    Yaml root = Yaml.parse(file.toString(), text);
    RuleSet parent = parent(root, file, depth);
    String market = parent.market();
    Map<String, Yaml> entries =
        root.entries(Reform.keys(market, "name", "description", "extends", "market", "changes"));
    Reform own = new Reform(market, entries);
    NavigableMap<LocalDate, Reform> dated = changes(market, entries.get("changes"));
    TreeSet<LocalDate> days = new TreeSet<>(dated.keySet());
    days.addAll(parent.changes().keySet());

    Settings base = own.over(parent.base());
    Settings before = base;
    NavigableMap<LocalDate, Settings> timeline = new TreeMap<>();
    for (LocalDate day : days) {
      Settings settings = own.over(parent.on(day));
      for (Reform change : dated.headMap(day, true).values()) {
        settings = change.over(settings);
      }
      if (!settings.equals(before)) {
        timeline.put(day, settings);
      }
      before = settings;
    }
    Yaml description = entries.get("description");
    RuleSet rules =
        new RuleSet(
            name(entries.get("name"), file),
            description == null ? "" : description.text().strip(),
            market,
            base,
            timeline);
    Reform.check(rules, Stream.concat(Stream.of(own), dated.values().stream()));
    return rules;
  }

  private static String name(@Nullable Yaml yaml, Path file) {
    if (yaml == null) {
      throw new Refusal(
          file + " line 1: the rule set has no name. Add a line such as 'name: my-rules'.");
    }
    String name = yaml.text().strip();
    if (name.isEmpty()
        || name.length() > MAX_NAME
        || name.chars().anyMatch(c -> c == ',' || Character.isISOControl(c))) {
      throw yaml.refuse("name takes 1 to " + MAX_NAME + " characters on one line, with no comma.");
    }
    return name;
  }

  private static RuleSet parent(Yaml root, Path file, int depth) {
    Yaml yaml = root.entry("extends");
    Yaml market = root.entry("market");
    List<String> markets = Catalog.MARKETS.stream().map(MarketDesign::name).toList();
    if (market != null && !markets.contains(market.text())) {
      throw market.unknownValue(String.join(", ", markets));
    }
    if (yaml == null) {
      return new RuleSet(
          "",
          "",
          market == null ? markets.get(0) : market.text(),
          Settings.DEFAULTS,
          new TreeMap<>());
    }
    if (depth == MAX_DEPTH) {
      throw yaml.refuse(
          "extends goes round in a circle, or more than " + MAX_DEPTH + " files deep.");
    }
    RuleSet parent = find(yaml.text(), file, depth + 1);
    if (parent == null) {
      throw yaml.unknownValue(choices());
    }
    if (market != null && !market.text().equals(parent.market())) {
      throw market.refuse(
          "it extends " + parent.name() + ", which is for the " + parent.market() + " market.");
    }
    return parent;
  }

  private static NavigableMap<LocalDate, Reform> changes(String market, @Nullable Yaml yaml) {
    NavigableMap<LocalDate, Reform> changes = new TreeMap<>();
    for (Yaml change : yaml == null ? List.<Yaml>of() : yaml.items()) {
      Map<String, Yaml> entries = change.entries(Reform.keys(market, "from"));
      Yaml from = entries.get("from");
      if (from == null) {
        throw change.refuse("a change needs its first day, such as 'from: 2007-02-01'.");
      }
      if (changes.put(date(from), new Reform(market, entries)) != null) {
        throw from.refuse("two changes start on " + from.text() + ". Make them one.");
      }
    }
    return changes;
  }

  private static LocalDate date(Yaml yaml) {
    try {
      return LocalDate.parse(yaml.text());
    } catch (DateTimeParseException e) {
      throw yaml.unknownValue("a date such as 2007-02-01");
    }
  }

  private static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new Refusal(file + ": larger than the limit of 1 MiB for a rule file.");
      }
      StringWriter text = new StringWriter();
      try (Reader reader = new YamlUnicodeReader(new ByteArrayInputStream(bytes))) {
        reader.transferTo(text);
      }
      return text.toString();
    } catch (CharacterCodingException e) {
      throw new Refusal(file + ": not UTF-8 or UTF-16 text. Save the rule file as UTF-8.", e);
    } catch (IOException e) {
      if (Files.isRegularFile(file) && Files.isReadable(file)) {
        throw new UncheckedIOException(e);
      }
      throw new Refusal(file + ": cannot read the rule file: " + e, e);
    }
  }
}

package backcast.study.readings;

import backcast.engine.scan.Inputs;
import backcast.model.Cents;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.report.Amount;
import backcast.model.report.Wording;
import backcast.model.rules.Ambiguity;
import backcast.model.rules.Combinations;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Setting;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.DayTables;
import backcast.model.tables.NoRows;
import backcast.model.tables.ReferenceTables;
import backcast.study.compare.InputRead;
import backcast.study.compare.Trial;
import backcast.study.compare.TrialJob;
import java.io.IOException;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles both sides under every combination of readings, and sums each QSE's change in cents. */
public record ReadingTrials(
    RuleSet base, RuleSet with, OpenReadings readings, Set<YearMonth> months)
    implements TrialJob.DayWork<ReadingSums> {
  /**
   * A reading that either side chooses is part of what is compared, so it is not varied.
   *
   * @param vary the keys to vary, or none for all
   */
  public static ReadingTrials of(
      RuleSet base, RuleSet with, List<String> vary, Collection<YearMonth> months) {
    if (!base.market().equals(with.market())) {
      throw new Refusal(
          base.name()
              + " is for the "
              + base.market()
              + " market and "
              + with.name()
              + " for the "
              + with.market()
              + " market, so they cannot be compared.");
    }
    List<String> chosen = chosen(base, with);
    for (String key : vary) {
      if (chosen.contains(key)) {
        throw new Refusal(
            "--vary: " + key + " cannot be varied, since one of the two rule sets chooses it.");
      }
    }
    List<String> open =
        OpenReadings.of(base.market(), vary).keys().stream()
            .filter(key -> !chosen.contains(key))
            .toList();
    return new ReadingTrials(base, with, new OpenReadings(base.market(), open), Set.copyOf(months));
  }

  /** The ambiguities that either side reads otherwise than by default, on any day. */
  static List<String> chosen(RuleSet base, RuleSet with) {
    return Catalog.of(base.market(), Subject::ambiguities).stream()
        .map(Ambiguity::setting)
        .filter(
            setting ->
                Stream.of(base, with)
                    .flatMap(side -> side.all().stream())
                    .anyMatch(day -> !day.of(setting).equals(setting.byDefault())))
        .map(Setting::key)
        .toList();
  }

  public Sensitivity over(Inputs inputs) {
    ReadingSums sums = new ReadingSums();
    TrialJob.run(inputs, base, Inputs.Grain.DAY, "Settling each reading", this)
        .forEach(sums::addAll);
    return new Sensitivity(this, sums, InputRead.of(inputs));
  }

  @Override
  public ReadingSums run(Iterator<DayTables> days, ReferenceTables references, Problems problems)
      throws IOException {
    ReadingSums sums = new ReadingSums();
    while (days.hasNext()) {
      DayTables day = days.next();
      if (!months.contains(day.day().month())) {
        continue;
      }
      if (!OpenReadings.namedBy(day).isEmpty()) {
        throw new Refusal(
            "The input has a market's totals, which hold for one reading of the rules only. What the other QSEs would pay under another takes their data, so a sensitivity needs the whole market's input. 'backcast reconcile --input' can still find the readings that fit your statements.");
      }
      Trial.settle(
          day, references, List.of(base, with), problems, (ruleSet, month, table) -> NoRows.WRITER);
      if (!problems.hasErrors()) {
        add(day, references, base, -1, sums, problems);
        add(day, references, with, 1, sums, problems);
      }
    }
    return sums;
  }

  private void add(
      DayTables day,
      ReferenceTables references,
      RuleSet side,
      int sign,
      ReadingSums sums,
      Problems problems)
      throws IOException {
    Combinations atStake = readings.atStake(day, references, side);
    Function<String, long[]> byQse = sums.on(atStake);
    Problems found = new Problems();
    Trial.settle(
        day,
        references,
        IntStream.range(0, atStake.size())
            .mapToObj(c -> OpenReadings.variant(side, day, atStake, c))
            .toList(),
        found,
        new Trial(
            side.market(),
            (month, variant, amounts) -> {
              int c = Integer.parseInt(variant);
              amounts.forEach(
                  (qse, balances) -> {
                    long[] sum = byQse.apply(qse);
                    sum[c] = Math.addExact(sum[c], sign * Cents.round(balances.of(Amount.NET)));
                  });
            }));
    if (found.hasErrors()) {
      problems.addAll(found);
      problems.error(
          "readings",
          "more input",
          "another reading of "
              + side.name()
              + " needs input on "
              + day.day()
              + " that its own does not. Supply it, or name fewer of "
              + Wording.all(atStake.keys())
              + " with --vary");
    }
  }
}

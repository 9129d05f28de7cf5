package backcast.study.readings;

import backcast.engine.scan.Inputs;
import backcast.model.Cents;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.report.Bounds;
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
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Settles both sides under every combination of readings, and sums each QSE's change in cents. */
public record ReadingTrials(
    RuleSet base, RuleSet with, OpenReadings readings, Set<YearMonth> months)
    implements TrialJob.DayWork<ReadingTrials.Ends> {
  /**
   * Each QSE's change at its least and at its most, which differ only where totals bound it.
   *
   * @param unknowable the keys of the readings that the totals cannot speak for, on any day
   */
  public record Ends(ReadingSums low, ReadingSums high, Set<String> unknowable)
      implements Serializable {
    Ends() {
      this(new ReadingSums(), new ReadingSums(), new HashSet<>());
    }

    void addAll(Ends other) {
      low.addAll(other.low);
      high.addAll(other.high);
      unknowable.addAll(other.unknowable);
    }
  }

  /**
   * A reading that either side chooses is part of what is compared, so it is not varied.
   *
   * @param vary the keys to vary, or none for all
   */
  public static ReadingTrials of(
      RuleSet base, RuleSet with, List<String> vary, Collection<YearMonth> months) {
    base.checkComparable(with);
    List<String> chosen = chosen(base, with);
    for (String key : vary) {
      if (chosen.contains(key)) {
        throw new Refusal(
            "--vary: " + key + " cannot be varied, since one of the two rule sets chooses it.");
      }
    }
    return new ReadingTrials(
        base, with, OpenReadings.of(base.market(), vary).without(chosen), Set.copyOf(months));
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
    Ends sums = new Ends();
    TrialJob.run(inputs, base, Inputs.Grain.DAY, "Settling each reading", this)
        .forEach(sums::addAll);
    return new Sensitivity(this, sums, InputRead.of(inputs));
  }

  @Override
  public Ends run(Iterator<DayTables> days, ReferenceTables references, Problems problems)
      throws IOException {
    Ends sums = new Ends();
    while (days.hasNext()) {
      DayTables day = days.next();
      if (!months.contains(day.day().month())) {
        continue;
      }
      Trial.settle(
          day, references, List.of(base, with), problems, (ruleSet, month, table) -> NoRows.WRITER);
      if (!problems.hasErrors()) {
        add(
            day,
            references,
            base,
            net -> Bounds.exactly(BigDecimal.ZERO).minus(net),
            sums,
            problems);
        add(day, references, with, net -> net, sums, problems);
      }
    }
    return sums;
  }

  private void add(
      DayTables day,
      ReferenceTables references,
      RuleSet side,
      UnaryOperator<Bounds> towardsChange,
      Ends sums,
      Problems problems)
      throws IOException {
    List<String> unknowable = readings.unknowable(day, references, side).keys();
    sums.unknowable().addAll(unknowable);
    Combinations atStake = readings.without(unknowable).atStakeForAnyone(day, references, side);
    Function<String, long[]> lows = sums.low().on(atStake);
    Function<String, long[]> highs = sums.high().on(atStake);
    Trial trial =
        new Trial(
            side.market(),
            (month, variant, amounts) ->
                amounts.forEach(
                    (qse, balances) -> {
                      Bounds part = towardsChange.apply(balances.net(side.market()));
                      add(lows.apply(qse), variant, part.low());
                      add(highs.apply(qse), variant, part.high());
                    }));
    Problems found = new Problems();
    for (List<Integer> batch : atStake.inBatches(OpenReadings.BATCH)) {
      Trial.settle(
          day,
          references,
          batch.stream().map(c -> OpenReadings.variant(side, day, atStake, c)).toList(),
          found,
          trial);
    }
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

  private static void add(long[] sums, String variant, BigDecimal dollars) {
    int c = Integer.parseInt(variant);
    sums[c] = Math.addExact(sums[c], Cents.round(dollars));
  }
}

package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The schedules of one unit that a {@link Relaxation} mixes, with weights that add up to one. */
final class Blend {
  /** A weight below this is the solver's noise. */
  private static final double TRACE = 1e-10;

  /** One schedule in the mix. */
  static final class Ingredient {
    final Schedule schedule;
    double weight;

    /** For how many rounds it has had no weight. */
    int unused;

    private Ingredient(Schedule schedule, double weight, int unused) {
      this.schedule = schedule;
      this.weight = weight;
      this.unused = unused;
    }
  }

  final Candidate unit;

  /** The heaviest is first. */
  final List<Ingredient> parts = new ArrayList<>();

  Blend(Candidate unit) {
    this.unit = unit;
  }

  void add(Schedule schedule) {
    parts.add(new Ingredient(schedule, 0, 0));
  }

  /** A copy, without what the decision rules out. */
  Blend under(Decision decision) {
    Blend copy = new Blend(unit);
    for (Ingredient part : parts) {
      if (decision.allows(part.schedule.on())) {
        copy.parts.add(new Ingredient(part.schedule, part.weight, part.unused));
      }
    }
    return copy;
  }

  /** To be called when all but the first have been given new weights. */
  void reweigh() {
    parts.get(0).weight = 1 - parts.stream().skip(1).mapToDouble(part -> part.weight).sum();
    for (Ingredient part : parts) {
      part.weight = part.weight > TRACE ? part.weight : 0;
      part.unused = part.weight > 0 ? 0 : part.unused + 1;
    }
    parts.sort(Comparator.comparing(part -> -part.weight));
  }

  List<Ingredient> used() {
    return parts.stream().filter(part -> part.weight > 0).toList();
  }

  double cost() {
    return parts.stream().mapToDouble(part -> part.weight * part.schedule.cost()).sum();
  }

  double[] mw() {
    double[] mw = new double[unit.hours + 1];
    for (Ingredient part : parts) {
      for (int hour = 1; hour < mw.length; hour++) {
        mw[hour] += part.weight * part.schedule.mw()[hour];
      }
    }
    return mw;
  }

  /** The weight of the schedules that are on line in any of these hours. */
  double weightOn(int hours) {
    return parts.stream()
        .mapToDouble(part -> (part.schedule.on() & hours) == 0 ? 0 : part.weight)
        .sum();
  }

  /** The mix as a schedule; null if the unit could not run it, or only at a higher cost. */
  @Nullable Schedule asOne() {
    int on = parts.get(0).schedule.on();
    Schedule mean = unit.schedule(mw());
    boolean alike = used().stream().allMatch(part -> part.schedule.on() == on);
    return alike || (mean.cost() <= cost() + 1e-6 && unit.allows(mean)) ? mean : null;
  }
}

package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The day's needs as one linear program, which weighs the schedules that it is given. */
final class DayProgram {
  /** In this hour, a unit on line gives the row {@code fixed + perMw × MW}. */
  private record Help(int hour, LinearProgram.Row row, double fixed, double perMw) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Reach(List<Help> helps, double[] useful) {}

  private final LinearProgram program = new LinearProgram();
  private final Map<Integer, NeedRows> rows = new TreeMap<>();
  private final Map<Candidate, Reach> reaches = new HashMap<>();
  private final int needRows;
  private final int needVariables;

  /** The CSCs are kept in the congested hours only. */
  DayProgram(Map<Integer, Needs> needs, int congested) {
    needs.forEach(
        (hour, need) ->
            rows.put(
                hour,
                new NeedRows(program, Hours.has(congested, hour) ? need : need.withoutCscs())));
    needRows = program.rows.size();
    needVariables = program.variables.size();
  }

  /**
   * Sets the weights for the least cost. Each unit's first schedule is taken as given and the
   * others as steps away from it, so a unit that stays put adds nothing to the program.
   *
   * @return the rows times the columns solved
   */
  long weigh(Collection<Blend> blends) {
    program.rows.subList(needRows, program.rows.size()).clear();
    program.variables.subList(needVariables, program.variables.size()).clear();
    Map<Blend.Ingredient, LinearProgram.Variable> steps = new HashMap<>();
    for (Blend blend : blends) {
      // Weights are counted in MW of the unit, which keeps the program's numbers of one size.
      double size = blend.unit.size();
      Schedule base = blend.parts.get(0).schedule;
      double[] given = given(blend.unit, base);
      enter(program.variable(1, 1, 0), given, new double[needRows], 1);
      LinearProgram.Row whole = blend.parts.size() > 2 ? program.atLeast(-size) : null;
      for (Blend.Ingredient part : blend.parts.subList(1, blend.parts.size())) {
        LinearProgram.Variable step =
            program.variable(0, size, (part.schedule.cost() - base.cost()) / size);
        enter(step, given(blend.unit, part.schedule), given, size);
        if (whole != null) {
          whole.add(-1, step);
        }
        steps.put(part, step);
      }
    }
    program.minimise();
    for (Blend blend : blends) {
      for (Blend.Ingredient part : blend.parts) {
        LinearProgram.Variable step = steps.get(part);
        part.weight = step == null ? 0 : step.value / step.upper;
      }
      blend.reweigh();
    }
    return (long) program.rows.size() * (needVariables + steps.size());
  }

  double uncovered() {
    return rows.values().stream().mapToDouble(NeedRows::uncovered).sum();
  }

  /** At the shadow prices of the last weighing. */
  BestSchedule.Worth worth(Candidate unit) {
    Reach reach = reach(unit);
    double[] fixed = new double[unit.hours + 1];
    double[] perMw = new double[unit.hours + 1];
    for (Help help : reach.helps()) {
      fixed[help.hour()] += help.fixed() * help.row().dual;
      perMw[help.hour()] += help.perMw() * help.row().dual;
    }
    return new BestSchedule.Worth(fixed, perMw, reach.useful());
  }

  private void enter(LinearProgram.Variable variable, double[] to, double[] from, double size) {
    for (int row = 0; row < needRows; row++) {
      if (Math.abs(to[row] - from[row]) > 1e-9) {
        program.rows.get(row).add((to[row] - from[row]) / size, variable);
      }
    }
  }

  private double[] given(Candidate unit, Schedule schedule) {
    double[] given = new double[needRows];
    for (Help help : reach(unit).helps()) {
      double mw = schedule.mw()[help.hour()];
      given[help.row().index] += mw > 0 ? help.fixed() + help.perMw() * mw : 0;
    }
    return given;
  }

  private Reach reach(Candidate unit) {
    return reaches.computeIfAbsent(unit, this::findReach);
  }

  /** MW past a need are worth nothing. Saying so stops a sliver of a large unit from meeting it. */
  private Reach findReach(Candidate unit) {
    List<Help> helps = new ArrayList<>();
    double[] useful = unit.least.clone();
    rows.forEach(
        (hour, ofHour) -> {
          if (Hours.has(unit.available & ~unit.bought, hour)) {
            for (LinearProgram.Entry entry : ofHour.helpedBy(unit.unit)) {
              double enough = ofHour.enough(unit.unit, entry);
              useful[hour] = Math.max(useful[hour], Math.min(enough, unit.most[hour]));
              helps.add(
                  enough <= unit.least[hour]
                      ? new Help(hour, entry.row(), entry.factor() * enough, 0)
                      : new Help(hour, entry.row(), 0, entry.factor()));
            }
          }
        });
    return new Reach(helps, useful);
  }
}

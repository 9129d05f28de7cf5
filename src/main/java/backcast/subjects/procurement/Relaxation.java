package backcast.subjects.procurement;

import backcast.subjects.procurement.Candidate.Terms;
import backcast.subjects.procurement.LinearProgram.Entry;
import backcast.subjects.procurement.Schedule.Move;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The whole day as one linear program, in which a unit is free of its limits except where the
 * search has decided. The solver sees only the margin: the hours of each unit that the shadow
 * prices would move, and the CSCs of hours that have broken one. When none is left to add, the
 * answer is that of the full program.
 */
final class Relaxation {
  /** What a round costs beside the solver, in the units of {@link #work}. */
  private static final int WORK_PER_UNIT = 12;

  private static final int WORK_PER_ROUND = 1_000;
  private static final int MOVES_PER_ROUND = 10;
  private static final int MANY_OPEN_HOURS = 300;
  private static final double WORTHWHILE = 1e-6;
  private static final Value WORST = new Value(Long.MAX_VALUE, 0);

  /** Fewer MW uncovered is better at any cost. They are counted in {@link Solved#NO_NEED}. */
  record Value(long uncovered, double cost) implements Comparable<Value> {
    boolean beats(Value other) {
      double margin = Math.max(1e-6, 1e-10 * other.cost);
      return uncovered == other.uncovered
          ? cost < other.cost - margin
          : uncovered < other.uncovered;
    }

    @Override
    public int compareTo(Value other) {
      int order = Long.compare(uncovered, other.uncovered);
      return order != 0 ? order : Double.compare(cost, other.cost);
    }
  }

  /** The MW by hour of each unit that has any, by its place among the candidates. */
  record Plan(Value value, Map<Integer, double[]> mw) {
    int hoursOn(int unit) {
      double[] levels = mw.get(unit);
      return levels == null
          ? 0
          : Hours.where(levels.length - 1, hour -> levels[hour] > LinearProgram.TOLERANCE);
    }
  }

  private final List<Candidate> candidates;
  private final Map<Integer, Needs> needs;
  private final int hours;
  private int congested;
  private long work;

  Relaxation(List<Candidate> candidates, Map<Integer, Needs> needs, int hours) {
    this.candidates = candidates;
    this.needs = needs;
    this.hours = hours;
  }

  /** Mostly rows times columns, over all programs solved: a measure of effort with no clock. */
  long work() {
    return work;
  }

  /** Starts from merit order, at each unit's price for all the hours with a need. */
  Plan solve(Decisions decisions) {
    List<Schedule> schedules = schedules(decisions, Map.of());
    List<Schedule> cheapestFirst = new ArrayList<>(schedules);
    cheapestFirst.sort(Comparator.comparing(schedule -> meanPrice(schedule.candidate)));
    needs.forEach(
        (hour, need) -> {
          double wanted = need.grid().insufficiency();
          for (Schedule schedule : cheapestFirst) {
            wanted -= schedule.raise(hour, wanted);
          }
        });
    return solve(schedules);
  }

  /** Starts from a plan for nearly the same decisions. */
  Plan solve(Decisions decisions, Plan near) {
    return solve(schedules(decisions, near.mw()));
  }

  private double meanPrice(Candidate candidate) {
    List<Terms> terms =
        needs.keySet().stream()
            .filter(hour -> Hours.has(candidate.available, hour))
            .map(candidate::terms)
            .toList();
    return terms.stream()
        .mapToDouble(it -> it.startPrice() / terms.size() + it.hourlyPrice())
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<Schedule> schedules(Decisions decisions, Map<Integer, double[]> start) {
    double[] idle = new double[hours + 1];
    List<Schedule> schedules = new ArrayList<>();
    for (int unit = 0; unit < candidates.size(); unit++) {
      double[] mw = start.getOrDefault(unit, idle);
      schedules.add(
          new Schedule(candidates.get(unit), decisions.on(unit), decisions.off(unit), mw));
    }
    return schedules;
  }

  private Plan solve(List<Schedule> schedules) {
    schedules.forEach(Schedule::closeSettledHours);
    Value lastClosed = WORST;
    while (true) {
      LinearProgram program = new LinearProgram();
      Map<Integer, NeedRows> rows = new TreeMap<>();
      needs.forEach(
          (hour, need) ->
              rows.put(
                  hour,
                  new NeedRows(program, Hours.has(congested, hour) ? need : need.withoutCscs())));
      schedules.forEach(it -> it.addTo(program, hour -> helped(rows, it.candidate, hour)));
      program.minimise();
      schedules.forEach(Schedule::takeSolution);
      long columns = program.variables.stream().filter(variable -> !variable.isFixed()).count();
      work +=
          WORK_PER_ROUND + (long) WORK_PER_UNIT * schedules.size() + program.rows.size() * columns;

      double uncovered = rows.values().stream().mapToDouble(NeedRows::uncovered).sum();
      Value value =
          new Value(
              Math.round(uncovered / Solved.NO_NEED),
              schedules.stream().mapToDouble(Schedule::cost).sum());
      List<Move> moves = bestMoves(schedules, rows);
      if (findCongestion(schedules)) {
        lastClosed = WORST;
      } else if (moves.isEmpty()) {
        return plan(value, schedules);
      } else if (schedules.stream().mapToInt(Schedule::openHours).sum() > MANY_OPEN_HOURS
          && value.beats(lastClosed)) {
        // Closing hours only after a real gain rules out going round in circles.
        lastClosed = value;
        schedules.forEach(Schedule::closeSettledHours);
      }
      moves.forEach(move -> move.schedule().open(move.hours()));
    }
  }

  private static Plan plan(Value value, List<Schedule> schedules) {
    Map<Integer, double[]> mw = new TreeMap<>();
    for (int unit = 0; unit < schedules.size(); unit++) {
      if (!schedules.get(unit).isIdle()) {
        mw.put(unit, schedules.get(unit).mw);
      }
    }
    return new Plan(value, mw);
  }

  private static List<Entry> helped(Map<Integer, NeedRows> rows, Candidate candidate, int hour) {
    NeedRows ofHour = rows.get(hour);
    return ofHour == null || Hours.has(candidate.bought, hour)
        ? List.of()
        : ofHour.helpedBy(candidate.unit, candidate.terms(hour).least());
  }

  /** Those that gain most for each MW of the unit. */
  private List<Move> bestMoves(List<Schedule> schedules, Map<Integer, NeedRows> rows) {
    List<Move> moves = new ArrayList<>();
    for (Schedule schedule : schedules) {
      double[] worth = new double[hours + 1];
      for (int hour = 1; hour <= hours; hour++) {
        if (Hours.has(schedule.candidate.available, hour)) {
          for (Entry entry : helped(rows, schedule.candidate, hour)) {
            worth[hour] += entry.factor() * entry.row().dual;
          }
        }
      }
      Move move = schedule.bestMove(worth);
      if (move.hours() != 0 && move.gain() > WORTHWHILE) {
        moves.add(move);
      }
    }
    moves.sort(Comparator.comparing(move -> -move.gain() / move.schedule().candidate.size()));
    return moves.subList(0, Math.min(MOVES_PER_ROUND, moves.size()));
  }

  /** Whether the schedules break a CSC limit in an hour that was so far solved without them. */
  private boolean findCongestion(List<Schedule> schedules) {
    int known = congested;
    needs.forEach(
        (hour, need) -> {
          if (!Hours.has(known, hour) && !need.grid().cscs().isEmpty()) {
            Grid grid = need.grid();
            for (Schedule it : schedules) {
              if (it.mw[hour] > 0 && !Hours.has(it.candidate.bought, hour)) {
                grid = grid.withCapacity(it.candidate.unit.zone(), it.mw[hour]);
              }
            }
            congested |= grid.isCongested() ? Hours.of(hour) : 0;
          }
        });
    return congested != known;
  }
}

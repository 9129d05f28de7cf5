package backcast.study.report;

import backcast.engine.publish.Run;
import backcast.model.report.Wording;
import java.util.List;

/** Where a study's figures came from. */
final class Identity {
  static final String SIMULATED =
      "Simulated input: the QSEs, units and awards behind these figures are invented.";

  static final List<String> HEADER =
      List.of("Run", "Published (UTC)", "Version", "Months", "Rule sets", "Input");

  private Identity() {}

  static List<String> of(Run run) {
    Run.Facts facts = run.facts();
    return List.of(
        run.id(),
        String.valueOf(run.finishedAt()).replace('T', ' ').replace("Z", ""),
        "backcast " + facts.productVersion(),
        facts.months().toString(),
        String.join(", ", facts.ruleSets().keySet()),
        Wording.count(facts.inputs().size(), "table") + (facts.simulated() ? ", simulated" : ""));
  }

  static List<String> warnings(List<Run> runs) {
    return runs.stream().flatMap(run -> run.facts().warnings().stream()).distinct().toList();
  }
}

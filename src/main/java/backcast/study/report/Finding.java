package backcast.study.report;

import static backcast.model.report.Wording.dollars;

import backcast.model.Cents;
import backcast.model.report.Amount;
import backcast.model.report.Outcome;
import backcast.model.report.Wording;
import backcast.model.subject.Subject;
import backcast.study.compare.Change;
import backcast.study.compare.Changes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the results show, in a few sentences. */
final class Finding {
  private final Study study;
  private final List<String> sentences = new ArrayList<>();

  private Finding(Study study) {
    this.study = study;
  }

  static List<String> of(Study study) {
    Finding finding = new Finding(study);
    if (study.compares() && study.comparison().ranges().isEmpty()) {
      finding.addWinners();
    }
    finding.sentences.addAll(study.ask(Subject::finding));
    study.sensitivity().ifPresent(readings -> finding.sentences.addAll(readings.finding()));
    study.comparison().amounts(Amount.Role.CAUSED_COST).forEach(finding::addSubsidy);
    return finding.sentences;
  }

  private void addWinners() {
    String move = "Moving from " + study.base().name() + " to " + study.with().name();
    Changes total = study.total();
    Amount charge = study.comparison().totalCharge();
    if (!total.moves(charge)) {
      sentences.add(move + " changes no QSE's " + charge.about() + " charges.");
    } else {
      Changes.Count count = total.count(charge);
      sentences.add(
          move
              + " lowers the "
              + charge.about()
              + " charges of "
              + (count.winners() == 0 ? "no QSE" : Wording.count(count.winners(), "QSE"))
              + " and raises those of "
              + (count.losers() == 0 ? "none" : Integer.toString(count.losers()))
              + (count.unchanged() == 0 ? "" : ", leaving " + count.unchanged() + " unchanged")
              + ". "
              + extremes(charge));
    }
    List<String> others =
        study.comparison().amounts(Amount.Role.OTHER_BILLED).stream()
            .filter(total::moves)
            .map(Amount::about)
            .toList();
    if (!others.isEmpty()) {
      Changes.Count count = total.count(Amount.NET);
      sentences.add(
          ("It changes the payments for "
                  + Wording.all(others)
                  + ". Net of everything there are "
                  + Wording.count(count.winners(), "winner")
                  + " and "
                  + Wording.count(count.losers(), "loser")
                  + ". "
                  + extremes(Amount.NET))
              .strip());
    }
  }

  private String extremes(Amount figure) {
    List<Map.Entry<String, Change>> ranked = study.total().ranked(figure);
    Map.Entry<String, Change> winner = ranked.get(0);
    Map.Entry<String, Change> loser = ranked.get(ranked.size() - 1);
    List<String> clauses = new ArrayList<>();
    if (winner.getValue().of(figure).signum() < 0) {
      clauses.add(
          winner.getKey() + " gains most, " + dollars(winner.getValue().of(figure).negate()));
    }
    if (loser.getValue().of(figure).signum() > 0) {
      clauses.add(loser.getKey() + " loses most, " + dollars(loser.getValue().of(figure)));
    }
    return clauses.isEmpty() ? "" : String.join("; ", clauses) + ".";
  }

  /** What the QSEs that paid more than they caused, over all the months, paid beyond it. */
  private void addSubsidy(Amount caused) {
    if (!study.total().all().base().has(caused)) {
      return;
    }
    Function<Outcome, BigDecimal> beyond =
        side ->
            study.total().byQse().values().stream()
                .map(
                    change ->
                        study.crossSubsidy(
                            side.equals(study.outcomes().base()) ? change.base() : change.with(),
                            caused))
                .filter(amount -> amount.signum() > 0)
                .reduce(Cents.dollars(0), BigDecimal::add);
    sentences.add(
        "What some QSEs pay for cost that others caused comes to "
            + Wording.underEach(study.outcomes().pair(), beyond)
            + ".");
  }
}

package backcast.study.report;

import static backcast.study.Wording.dollars;
import static backcast.subjects.capacity.CapacityResults.COST_BY_CAUSE;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;

import backcast.model.Cents;
import backcast.model.tables.TableRow;
import backcast.study.Side;
import backcast.study.Wording;
import backcast.study.compare.Change;
import backcast.study.compare.Changes;
import backcast.study.compare.Figure;
import backcast.subjects.capacity.Causation.Cause;
import backcast.subjects.procurement.ProcurementTables;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the results show, in a few sentences. */
final class Finding {
  private final Study study;
  private final List<String> sentences = new ArrayList<>();

  private Finding(Study study) {
    this.study = study;
  }

  static List<String> of(Study study) {
    Finding finding = new Finding(study);
    if (study.compares()) {
      finding.addWinners();
    }
    if (study.rows(study.base(), MARKET_MONTHLY).isEmpty()) {
      finding.sentences.add(
          "No hour had an RPRS price or award, an OOMC instruction or a CSC price.");
    } else {
      finding.addCost();
      finding.addCollection();
      finding.addSubsidy();
    }
    return finding.sentences;
  }

  private void addWinners() {
    String move = "Moving from " + study.base().name() + " to " + study.with().name();
    Changes total = study.total();
    if (!total.moves(Figure.TOTAL_CHARGE)) {
      sentences.add(move + " changes no QSE's RPRS and OOMC charges.");
    } else {
      Changes.Count count = total.count(Figure.TOTAL_CHARGE);
      sentences.add(
          move
              + " lowers the RPRS and OOMC charges of "
              + (count.winners() == 0 ? "no QSE" : Wording.count(count.winners(), "QSE"))
              + " and raises those of "
              + (count.losers() == 0 ? "none" : Integer.toString(count.losers()))
              + (count.unchanged() == 0 ? "" : ", leaving " + count.unchanged() + " unchanged")
              + ". "
              + extremes(Figure.TOTAL_CHARGE));
    }
    List<String> others =
        Stream.of(Figure.PAYMENTS, Figure.ANCILLARY_NET, Figure.OOME_NET)
            .filter(total::moves)
            .map(
                figure ->
                    figure == Figure.PAYMENTS
                        ? "RPRS or OOMC"
                        : figure == Figure.OOME_NET ? "OOME" : "ancillary services")
            .toList();
    if (!others.isEmpty()) {
      Changes.Count count = total.count(Figure.NET_AMOUNT);
      sentences.add(
          ("It changes the payments for "
                  + Wording.all(others)
                  + ". Net of everything there are "
                  + Wording.count(count.winners(), "winner")
                  + " and "
                  + Wording.count(count.losers(), "loser")
                  + ". "
                  + extremes(Figure.NET_AMOUNT))
              .strip());
    }
  }

  private String extremes(Figure figure) {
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

  private void addCost() {
    List<TableRow> causes = study.rows(study.base(), COST_BY_CAUSE);
    BigDecimal cost = Study.sum(causes, "cost");
    BigDecimal other = study.sum(study.with(), COST_BY_CAUSE, "cost");
    BigDecimal part =
        Study.sum(Study.where(causes, "cause", Cause.UNDER_SCHEDULING.name()), "cost");
    boolean alike = cost.compareTo(other) == 0;
    sentences.add(
        "RPRS and OOMC cost "
            + dollars(cost)
            + (alike
                ? ""
                : " under "
                    + study.base().name()
                    + " ("
                    + dollars(other)
                    + " under "
                    + study.with().name()
                    + ")")
            + ". By this study's MW weights, under-scheduling caused "
            + dollars(part)
            + " of it"
            + (cost.signum() > 0
                ? " (" + part.movePointRight(2).divide(cost, 0, RoundingMode.HALF_UP) + "%)"
                : "")
            + "."
            + counterfactual());
  }

  private String counterfactual() {
    List<TableRow> rows =
        Study.where(
            study.rows(study.base(), ProcurementTables.COUNTERFACTUAL_COST),
            "cause",
            Cause.UNDER_SCHEDULING.name());
    return rows.isEmpty()
        ? ""
        : " Clearing "
            + Wording.count(rows.stream().mapToLong(row -> row.whole("days")).sum(), "day")
            + " again without under-scheduling changes the cost by "
            + dollars(Study.sum(rows, "added_cost").negate())
            + ".";
  }

  private void addCollection() {
    BigDecimal uplift = study.sum(study.base(), MARKET_MONTHLY, "uplift");
    sentences.add(
        "Short QSEs are charged "
            + underEach(side -> study.sum(side, MARKET_MONTHLY, "under_scheduled_charges"))
            + "."
            + (uplift.signum() < 0
                ? " Under "
                    + study.base().name()
                    + " more is collected than paid out, and "
                    + dollars(uplift.negate())
                    + " goes back to load."
                : ""));
  }

  private void addSubsidy() {
    sentences.add(
        "What some QSEs pay for cost that others caused comes to "
            + underEach(side -> crossSubsidy(study, side))
            + ".");
  }

  /** What the QSEs that paid more than they caused, over all the months, paid beyond it. */
  private static BigDecimal crossSubsidy(Study study, Side side) {
    return study.total().byQse().values().stream()
        .map(change -> study.figures(side, change).crossSubsidy())
        .filter(amount -> amount.signum() > 0)
        .reduce(Cents.dollars(0), BigDecimal::add);
  }

  private String underEach(Function<Side, BigDecimal> amount) {
    BigDecimal base = amount.apply(study.base());
    if (study.compares() && base.compareTo(amount.apply(study.with())) == 0) {
      return dollars(base) + " under both";
    }
    return Wording.all(
        study.pair().stream()
            .map(side -> dollars(amount.apply(side)) + " under " + side.name())
            .toList());
  }
}

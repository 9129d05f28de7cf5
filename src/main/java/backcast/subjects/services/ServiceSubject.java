package backcast.subjects.services;

import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static backcast.subjects.services.ServiceTables.SERVICE_MONTHLY;

import backcast.model.report.Amount;
import backcast.model.report.Charge;
import backcast.model.report.Chart;
import backcast.model.report.Chart.Axis;
import backcast.model.report.Chart.Colour;
import backcast.model.report.Chart.Plot;
import backcast.model.report.Chart.Shape;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Posting;
import backcast.model.report.Section;
import backcast.model.subject.Subject;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A subject whose money is all in {@link ServiceTables}, from which its part of a study follows.
 */
public abstract class ServiceSubject implements Subject {
  private final Amount net;
  private final Map<String, String> titles = new LinkedHashMap<>();
  private final List<String> billed;

  /**
   * Describes the services.
   *
   * @param named the key, title and wording of their net amount
   * @param billed the columns of {@code service_hourly} that a statement can have
   * @param services each one's name in the tables, and its title
   */
  protected ServiceSubject(
      Amount named, List<String> billed, List<Map.Entry<String, String>> services) {
    services.forEach(service -> titles.put(service.getKey(), service.getValue()));
    this.billed = billed;
    net =
        Amount.of(
                named.key(),
                named.title(),
                named.role(),
                Posting.of(SERVICE_MONTHLY, "net_amount").where("service", titles.keySet()))
            .describing(named.about(), named.note());
  }

  @Override
  public List<Amount> amounts() {
    return List.of(net);
  }

  @Override
  public List<Charge> charges() {
    List<Charge> charges = new ArrayList<>();
    for (String service : titles.keySet()) {
      for (String column : billed) {
        charges.add(
            new Charge(
                service.toLowerCase(Locale.ROOT) + "_" + column,
                Posting.of(SERVICE_HOURLY, column).where("service", List.of(service))));
      }
    }
    return charges;
  }

  @Override
  public List<Section> summary(Outcomes results) {
    return results.sideBySide(
        "Paid for " + net.about() + " ($)",
        side -> {
          Map<String, BigDecimal> paid = side.sums(SERVICE_MONTHLY, "service", "payment");
          paid.keySet().retainAll(titles.keySet());
          paid.replaceAll((service, amount) -> amount.negate());
          return paid;
        });
  }

  @Override
  public Map<String, Object> totals(Outcome results) {
    return Map.of("service_payments", results.sums(SERVICE_MONTHLY, "service", "payment"));
  }

  @Override
  public List<Section> report(Outcomes results) {
    boolean defaults = billed.contains("default_charge");
    List<Plot> plots = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    titles.forEach(
        (service, title) -> {
          List<List<TableRow>> sides =
              results.pair().stream()
                  .map(side -> side.rows(SERVICE_MONTHLY, "service", service))
                  .toList();
          if (!sides.stream().allMatch(List::isEmpty)) {
            plots.add(
                new Plot(
                    title,
                    Colour.ANY,
                    results.monthly(sides.get(0), "payment").stream()
                        .map(BigDecimal::negate)
                        .toList()));
            rows.add(
                Section.row(
                    title,
                    sides.stream()
                        .flatMap(
                            side ->
                                Stream.of(
                                        Outcome.sum(side, "payment").negate(),
                                        Outcome.sum(side, "default_charge"))
                                    .limit(defaults ? 2 : 1))));
          }
        });
    List<String> header = new ArrayList<>(List.of("Service"));
    for (Outcome side : results.pair()) {
      header.addAll(
          List.of("Paid under " + side.name() + ", $", "Of it, from defaulters, $")
              .subList(0, defaults ? 2 : 1));
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Section(
                    net.key(),
                    "Paid for " + net.about(),
                    "What providers were paid each month under "
                        + results.base().name()
                        + ". "
                        + net.note()
                        + " None of it is in the charges and causes above.",
                    new Chart(Shape.STACKED, Axis.DOLLARS, results.monthNames(), plots))
                .table(header, rows));
  }
}

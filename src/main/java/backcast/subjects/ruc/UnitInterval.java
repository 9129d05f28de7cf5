package backcast.subjects.ruc;

import static java.math.BigDecimal.ZERO;

import backcast.model.OperatingDay;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.UnitPrices.CappedPrice;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a unit made, earned and spent in one committed or claw-back interval.
 *
 * @param row its commitment, or the claw-back interval
 * @param energy null where it made nothing above its LSL, so that no cost is needed
 * @param replaced the minimum-energy price of the QSE's own configuration, where RUC raised a train
 */
record UnitInterval(
    int number,
    TableRow row,
    BigDecimal price,
    BigDecimal mwh,
    BigDecimal otherRevenue,
    CappedPrice minimumEnergy,
    @Nullable CappedPrice energy,
    @Nullable CappedPrice replaced) {

  static UnitInterval of(UnitPrices prices, int number, TableRow row) {
    int hour = OperatingDay.hourOf(number);
    String configuration = row.textOrNull("configuration");
    BigDecimal mwh = prices.generation(number);
    boolean raised = row.table().equals(RucTables.RUC_COMMITMENTS) && row.has("qse_configuration");
    return new UnitInterval(
        number,
        row,
        prices.price(number),
        mwh,
        prices.otherRevenue(number),
        prices.minimumEnergy(hour, configuration),
        mwh.compareTo(UnitPrices.quarter(row.decimal("lsl_mw"))) > 0
            ? prices.energy(configuration)
            : null,
        raised ? prices.minimumEnergy(hour, row.text("qse_configuration")) : null);
  }

  BigDecimal low() {
    return mwh.min(UnitPrices.quarter(row.decimal("lsl_mw")));
  }

  BigDecimal above() {
    return mwh.subtract(low());
  }

  /** Its term of RUCG. */
  BigDecimal guarantee() {
    BigDecimal cost = minimumEnergy.value().multiply(low());
    return replaced == null
        ? cost
        : cost.subtract(replaced.value().multiply(lowBefore())).max(ZERO);
  }

  /** Its term of RUCMEREV. */
  BigDecimal minimumEnergyRevenue() {
    return price.multiply(replaced == null ? low() : low().subtract(lowBefore()).max(ZERO));
  }

  /** Its term of RUCEXRR. */
  BigDecimal excessRevenue() {
    return energy == null
        ? otherRevenue
        : price.subtract(energy.value()).multiply(above()).add(otherRevenue);
  }

  /** Its term of RUCEXRQC. */
  BigDecimal profit() {
    return minimumEnergyRevenue().add(excessRevenue()).subtract(guarantee());
  }

  private BigDecimal lowBefore() {
    return UnitPrices.quarter(row.decimal("qse_lsl_mw"));
  }
}

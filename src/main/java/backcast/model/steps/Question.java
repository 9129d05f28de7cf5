package backcast.model.steps;

import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;

/** One QSE or resource in one hour of a day, under one set of rules. */
public record Question(MarketDay market, Settings settings, int hour, Party party) {
  public String name() {
    return party.name();
  }

  public boolean isQse() {
    return party.kind() == Party.Kind.QSE;
  }

  public OperatingDay date() {
    return market.day();
  }

  public int firstInterval() {
    return OperatingDay.firstInterval(hour);
  }

  public int lastInterval() {
    return OperatingDay.lastInterval(hour);
  }

  /** As a rule file has it, such as "position: zonal". */
  public String setting(Setting<?> setting) {
    return setting.key() + ": " + Setting.text(settings.of(setting));
  }
}

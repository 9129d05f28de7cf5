package backcast.study.explain;

import backcast.market.OperatingDay;
import backcast.rules.Setting;
import backcast.rules.Settings;
import backcast.settlement.DaySettlement;
import backcast.settlement.MarketDay;

/** One QSE or resource, by name, in one hour of a day under one set of rules. */
record Question(DaySettlement day, Settings settings, int hour, String name) {
  MarketDay market() {
    return day.market();
  }

  OperatingDay date() {
    return day.market().day();
  }

  int firstInterval() {
    return OperatingDay.firstInterval(hour);
  }

  int lastInterval() {
    return OperatingDay.lastInterval(hour);
  }

  /** As a rule file has it, such as "position: zonal". */
  String setting(Setting<?> setting) {
    return setting.key() + ": " + Setting.text(settings.of(setting));
  }
}

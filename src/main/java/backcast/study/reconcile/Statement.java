package backcast.study.reconcile;

import static backcast.study.reconcile.StatementValues.date;
import static backcast.study.reconcile.StatementValues.name;
import static backcast.study.reconcile.StatementValues.number;
import static backcast.study.reconcile.StatementValues.numberOrNull;

import backcast.files.text.BadFile;
import backcast.files.text.Bytes;
import backcast.files.text.Header;
import backcast.files.text.XmlElement;
import backcast.files.text.XmlFile;
import backcast.model.Cents;
import backcast.model.OperatingDay;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One of ERCOT's statements, as its Statements.xsd lays them out.
 *
 * @param market DAM and RTM statements of one day stand side by side
 * @param issued the BatchDate, or the operating day if it has none
 */
record Statement(
    String file,
    String participant,
    String account,
    String market,
    LocalDate day,
    BigDecimal channel,
    LocalDate issued,
    List<Item> items) {

  static final Comparator<Statement> LATEST_LAST =
      Comparator.comparing(Statement::channel).thenComparing(Statement::issued);

  /**
   * One ChargeType.
   *
   * @param charge as {@link AmountCodes#charge} gives it
   * @param hours empty when it has only the day's amount, or is not compared
   * @param stated the day's whole Amount, if its intervals miss it
   */
  record Item(
      String code,
      @Nullable String charge,
      long cents,
      Map<Integer, Long> hours,
      @Nullable Long stated) {}

  /** Null for XML of another kind. */
  static @Nullable Statement read(String file, Bytes content, AmountCodes codes)
      throws IOException {
    List<XmlElement> accounts = new ArrayList<>();
    List<XmlElement> charges = new ArrayList<>();
    try (XmlFile xml = new XmlFile(content)) {
      if (!xml.root().equalsIgnoreCase("Statement")) {
        return null;
      }
      Set<String> seen = new HashSet<>();
      for (XmlElement section = xml.next(); section != null; section = xml.next()) {
        if (section.is("AccountSection") || section.is("DataSection")) {
          if (!seen.add(Header.fold(section.name()))) {
            throw new BadFile("the statement has " + section.name() + " twice", section.line());
          }
          accounts.addAll(section.is("AccountSection") ? List.of(section) : List.of());
          charges.addAll(section.all("ChargeType"));
        }
      }
      if (seen.size() < 2) {
        throw new BadFile("a statement needs an AccountSection and a DataSection", 0);
      }
    }
    XmlElement account = accounts.get(0);
    LocalDate day = date(account, "OperatingDay");
    BigDecimal channel = number(account, "Channel").stripTrailingZeros();
    List<Item> items = new ArrayList<>();
    for (XmlElement charge : charges) {
      items.add(item(charge, new OperatingDay(day), channel, codes));
    }
    return new Statement(
        file,
        name(account, "ParticipantName"),
        account.text("AccountID"),
        Header.fold(account.text("MarketType")),
        day,
        channel,
        account.text("BatchDate").isEmpty() ? day : date(account, "BatchDate"),
        items);
  }

  private static Item item(XmlElement type, OperatingDay day, BigDecimal channel, AmountCodes codes)
      throws BadFile {
    String code = name(type, "AmountCode");
    String charge = codes.charge(code);
    List<XmlElement> intervals = type.all("Interval");
    BigDecimal sum = BigDecimal.ZERO;
    for (XmlElement interval : intervals) {
      sum = sum.add(number(interval, "IntervalValue"));
    }
    BigDecimal amount = detail(type, "Amount", channel);
    BigDecimal change = detail(type, "BillAmount", channel);
    if (charge == null || charge.isEmpty() || intervals.isEmpty()) {
      return new Item(
          code,
          charge,
          Cents.round(
              amount != null ? amount : intervals.isEmpty() && change != null ? change : sum),
          Map.of(),
          null);
    }
    boolean adds = amount == null || isNear(sum, amount, intervals.size());
    if (!adds && change != null && isNear(sum, change, intervals.size())) {
      throw new BadFile(
          "the intervals of "
              + code
              + " add up to its BillAmount, the change from the statement before, and not to its Amount",
          type.line());
    }
    Map<Integer, Long> hours = new TreeMap<>();
    StatementIntervals.byHour(intervals, day)
        .forEach((hour, value) -> hours.put(hour, Cents.round(value)));
    return new Item(
        code, charge, Cents.round(sum), hours, adds || amount == null ? null : Cents.round(amount));
  }

  /** BillingDetails may repeat the day's earlier statements: this one's has its channel. */
  private static @Nullable BigDecimal detail(XmlElement type, String name, BigDecimal channel)
      throws BadFile {
    BigDecimal found = null;
    for (XmlElement details : type.all("BillingDetails")) {
      BigDecimal saved = numberOrNull(details, "SaveChannel");
      BigDecimal value = numberOrNull(details, name);
      if (value != null && (saved == null || saved.compareTo(channel) == 0)) {
        found = value;
      }
    }
    return found;
  }

  /** Each interval may have been rounded, and an xsd:float holds only seven digits. */
  private static boolean isNear(BigDecimal sum, BigDecimal total, int intervals) {
    BigDecimal slack =
        BigDecimal.valueOf(5L * (intervals + 1), 3).add(total.abs().movePointLeft(6));
    return sum.subtract(total).abs().compareTo(slack) <= 0;
  }
}

package backcast.subjects.ancillary;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Split;
import backcast.subjects.ancillary.Bid.Link;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Protocols 6.6.3.1(5) to (7): one service's bids in one market and hour, cleared. */
public final class BidStack {
  /** 6.8.1.1(2)(b): capacity called on is priced as if only this share had been bought. */
  public static final BigDecimal CALL_SHARE = new BigDecimal("0.8");

  private final List<Block> blocks = new ArrayList<>();

  /**
   * A bid and what became of it, MW in millionths.
   *
   * @param available its MW less what earlier auctions took of its link
   */
  public record Block(Bid bid, long available, long accepted) {}

  /** {@code taken} is the MW that earlier auctions accepted of each link. */
  BidStack(List<Bid> bids, long required, Map<Link, Long> taken) {
    List<Bid> stack = bids.stream().sorted(Bid.MERIT_ORDER).toList();
    long[] available = available(stack, taken);
    long wanted = required;
    int first = 0;
    while (first < stack.size()) {
      int end = first + 1;
      while (end < stack.size() && stack.get(end).price() == stack.get(first).price()) {
        end++;
      }
      long[] tied = Arrays.copyOfRange(available, first, end);
      long[] accepted = Cents.sum(tied) <= wanted ? tied : Split.of(wanted, tied);
      for (int i = 0; i < tied.length; i++) {
        blocks.add(new Block(stack.get(first + i), tied[i], accepted[i]));
        wanted -= accepted[i];
      }
      first = end;
    }
  }

  /** 6.6.3.1(6). Where a link has several blocks, the cheapest lose their MW first. */
  private static long[] available(List<Bid> stack, Map<Link, Long> taken) {
    Map<Link, Long> toDeduct = new HashMap<>(taken);
    long[] available = new long[stack.size()];
    for (int i = 0; i < available.length; i++) {
      Bid bid = stack.get(i);
      long owed = bid.link() == null ? 0 : toDeduct.getOrDefault(bid.link(), 0L);
      long deducted = Math.min(owed, bid.mw());
      if (deducted > 0) {
        toDeduct.put(bid.link(), owed - deducted);
      }
      available[i] = bid.mw() - deducted;
    }
    return available;
  }

  /** In merit order. */
  public List<Block> blocks() {
    return blocks;
  }

  public long accepted() {
    return blocks.stream().mapToLong(Block::accepted).reduce(0, Math::addExact);
  }

  /** The dearest bid accepted, which sets the MCPC; null when none was. */
  public @Nullable Bid marginal() {
    return marginalAt(Micros.decimal(accepted()));
  }

  /** Eighty percent of the MW accepted. */
  public BigDecimal callPricingMw() {
    return CALL_SHARE.multiply(Micros.decimal(accepted()));
  }

  /** The bid that sets the 80% price; null when none was accepted. */
  public @Nullable Bid marginalForCalls() {
    return marginalAt(callPricingMw());
  }

  private @Nullable Bid marginalAt(BigDecimal mw) {
    long reached = 0;
    for (Block block : blocks) {
      reached += block.accepted();
      if (block.accepted() > 0 && Micros.decimal(reached).compareTo(mw) >= 0) {
        return block.bid();
      }
    }
    return null;
  }
}

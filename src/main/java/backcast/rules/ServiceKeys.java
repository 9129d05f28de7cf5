package backcast.rules;

import java.util.List;

/** The settings of ancillary services, OOME and cost claims. */
public final class ServiceKeys {
  static final List<Setting<?>> ALL = List.of();

  private ServiceKeys() {}
}

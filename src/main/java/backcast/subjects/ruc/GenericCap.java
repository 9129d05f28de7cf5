package backcast.subjects.ruc;

import backcast.model.Category;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A category's generic caps (Nodal Protocols 4.4.9.2.3 and 4.4.9.3.3), each a factor times a basis.
 */
record GenericCap(BigDecimal factor, CapBasis basis) {
  /** What the factor multiplies. */
  enum CapBasis {
    NOTHING,
    FUEL_PRICE,
    TURBINES,
    MAX_MW
  }

  /** Null where the Protocols set none. */
  static @Nullable GenericCap start(Category category) {
    return switch (category) {
      case NUC, CLLIG, HYDRO -> flat("7200");
      case CCGT90, CCLE90 -> new GenericCap(new BigDecimal("6810"), CapBasis.TURBINES);
      case GSSUP -> flat("4800");
      case GSREH -> flat("3000");
      case GSNONR -> flat("2310");
      case SCGT90 -> flat("5000");
      case SCLE90 -> flat("2300");
      case DSL -> new GenericCap(new BigDecimal("58"), CapBasis.MAX_MW);
      case RENEW -> flat("0");
      case BLT, LAAR -> null;
    };
  }

  static @Nullable GenericCap minimumEnergy(Category category) {
    return switch (category) {
      case CLLIG -> flat("18");
      case HYDRO -> flat("10");
      case CCGT90 -> heatRate("8");
      case CCLE90 -> heatRate("9");
      case GSSUP, SCLE90 -> heatRate("14");
      case GSREH -> heatRate("14.5");
      case GSNONR, DSL -> heatRate("16");
      case SCGT90 -> heatRate("15");
      case RENEW -> flat("0");
      case NUC, BLT, LAAR -> null;
    };
  }

  /** For energy above the LSL. */
  static @Nullable GenericCap energy(Category category) {
    return switch (category) {
      case NUC -> flat("15");
      case CLLIG -> flat("18");
      case HYDRO -> flat("10");
      case CCGT90 -> heatRate("9");
      case CCLE90 -> heatRate("10");
      case GSSUP -> heatRate("10.5");
      case GSREH -> heatRate("11.5");
      case GSNONR -> heatRate("14.5");
      case SCGT90 -> heatRate("14");
      case SCLE90 -> heatRate("15");
      case DSL -> heatRate("16");
      case RENEW -> flat("0");
      case BLT, LAAR -> null;
    };
  }

  private static GenericCap flat(String dollars) {
    return new GenericCap(new BigDecimal(dollars), CapBasis.NOTHING);
  }

  private static GenericCap heatRate(String mmbtu) {
    return new GenericCap(new BigDecimal(mmbtu), CapBasis.FUEL_PRICE);
  }
}

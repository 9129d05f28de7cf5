package backcast.model;

/** The resource categories of Protocols 6.8.2.1. */
public enum Category {
  NUC,
  HYDRO,
  CLLIG,
  CCGT90,
  CCLE90,
  GSSUP,
  GSREH,
  GSNONR,
  SCGT90,
  SCLE90,
  DSL,
  BLT,
  RENEW,
  /** A Load acting as a Resource. The Protocols give it no generic cost. */
  LAAR
}

-- 2023 in a nodal market of 300 QSEs and 1,000 resources, in DuckDB SQL. Replace $DIR.
-- Every node has prices and every unit a meter. Three runs each commit a unit for eight hours of every day:
-- 8,760 unit-hours, a little over the busiest year that the market monitor reports.
CREATE TEMP TABLE slot AS
  SELECT d::DATE AS operating_day, i::INT AS settlement_interval
  FROM range(DATE '2023-01-01', DATE '2024-01-01', INTERVAL 1 DAY) days(d), range(1, 101) t(i)
  WHERE i <= CASE d::DATE WHEN DATE '2023-03-12' THEN 92 WHEN DATE '2023-11-05' THEN 100 ELSE 96 END;
CREATE TEMP TABLE days AS SELECT DISTINCT operating_day FROM slot;
CREATE TEMP TABLE qses AS SELECT 'QSE_' || q AS qse FROM range(300) t(q);
CREATE TEMP TABLE runs AS SELECT ['DRUC', 'HRUC_06', 'HRUC_11'][s] AS ruc, s::INT AS sequence FROM range(1, 4) t(s);
CREATE TEMP TABLE units AS
  SELECT u, 'UNIT_' || u AS resource, 'QSE_' || u % 300 AS qse, 'NODE_' || u AS zone,
    ['CCGT90', 'CCLE90', 'GSSUP', 'GSREH', 'GSNONR', 'SCGT90', 'SCLE90'][u % 7 + 1] AS category, 100 + u % 400 AS max_mw, 30 + u % 50 AS low_limit_mw
  FROM range(1000) t(u);
CREATE TEMP TABLE committed AS
  SELECT operating_day, h::INT AS operating_hour, units.*, runs.* FROM days, range(13, 21) t(h), runs, units
  WHERE u = (3 * dayofyear(operating_day) + sequence) % 1000;
COPY (SELECT * EXCLUDE (u) FROM units) TO '$DIR/resources.parquet';
COPY (FROM days, runs) TO '$DIR/ruc_runs.parquet';
COPY (SELECT operating_day, operating_hour, resource, ruc, CASE WHEN sequence = 2 THEN 'LOCAL' ELSE 'CAPACITY' END AS purpose,
    max_mw AS hsl_mw, low_limit_mw AS lsl_mw, CASE WHEN operating_hour = 13 THEN 'COLD' END AS start_type
  FROM committed) TO '$DIR/ruc_commitments.parquet';
COPY (SELECT operating_day, operating_hour, resource, 9000 AS cold, 60 AS minimum_energy, u % 2 = 0 AS day_ahead
  FROM committed) TO '$DIR/ruc_offers.parquet';
COPY (SELECT operating_day AS price_date, (2 + hash(operating_day) % 300 / 100)::DECIMAL(18, 6) AS price FROM days) TO '$DIR/fuel_prices.parquet';
COPY (SELECT slot.*, zone, (hash(operating_day, settlement_interval, u) % 12000 / 100)::DECIMAL(18, 6) AS mcpe
  FROM slot, units ORDER BY operating_day, settlement_interval, u) TO '$DIR/energy_prices/2023.parquet';
COPY (SELECT slot.*, resource, (hash(operating_day, u, settlement_interval) % 30000 / 1000)::DECIMAL(18, 6) AS mwh
  FROM slot, units ORDER BY operating_day, u, settlement_interval) TO '$DIR/metered_generation/2023.parquet';
COPY (SELECT *, (8 + hash(operating_day, settlement_interval, qse, zone) % 8000 / 1000)::DECIMAL(18, 6) AS mwh
  FROM slot, qses, unnest(['HOUSTON', 'NORTH', 'SOUTH', 'WEST']) t(zone)
  ORDER BY operating_day, qse, zone, settlement_interval) TO '$DIR/metered_load/2023.parquet';
COPY (SELECT *, (60 + hash(operating_day, settlement_interval, snapshot, qse, component) % 30000 / 1000)::DECIMAL(18, 6) AS mw
  FROM slot, (SELECT ruc AS snapshot FROM runs UNION ALL SELECT 'ADJUSTMENT'), qses, unnest(['RESOURCES', 'DAY_AHEAD', 'ENERGY_TRADES']) t(component)
  WHERE settlement_interval BETWEEN 49 AND 80
  ORDER BY operating_day, snapshot, settlement_interval, qse) TO '$DIR/ruc_capacity.parquet';

name: zonal
description: Short positions zone by zone, at the clearing price. Billed April to September 2006.
position: zonal
snapshots: rprs-markets
allocation: clearing-price

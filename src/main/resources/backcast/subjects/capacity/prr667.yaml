name: prr667
description: Zonal charges, capped at what RPRS cost. Rejected 2006-07-06.
extends: zonal
allocation: capped-at-cost

name: as-billed
description: The allocation as billed, zonal and then prr674. Payments follow the 2006 text throughout.
extends: zonal
changes:
  - from: 2006-10-01
    position: system-wide
    allocation: load-ratio-share

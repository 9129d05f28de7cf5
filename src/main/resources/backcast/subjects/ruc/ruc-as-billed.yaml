name: ruc-as-billed
description: Nodal RUC as billed, ruc-2020 and then ruc from 2024-03-01 (NPRR1172).
extends: ruc-2020
changes:
  - from: 2024-03-01
    clawback: full

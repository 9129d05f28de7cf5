name: ruc
description: Nodal RUC as settled since 2024-03-01, with every dollar above the guarantee clawed back.
market: nodal
clawback: full
allocation: cost-share

name: ruc-units-only
description: Each unit's RUC make-whole, claw-back and decommitment as billed, charged to nobody. It needs no load or snapshots.
extends: ruc-as-billed
allocation: none

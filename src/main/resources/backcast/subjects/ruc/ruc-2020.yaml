name: ruc-2020
description: Nodal RUC with the claw-back factors of the 2020 text, which let a unit keep part of its profit.
extends: ruc
clawback: factors

name: prr505
description: OOME Down paid from the downward costs in the comments on PRR505. Every set starts from those, so it settles as zonal.
extends: zonal
oome_down_payment: true

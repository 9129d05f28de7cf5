name: dead-band
description: PRR666, with the first MW of a short position free.
extends: prr666
allocation: formula
charge: price * max(0, short_mw - free_mw)
parameters: {free_mw: 5}

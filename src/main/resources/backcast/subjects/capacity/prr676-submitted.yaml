name: prr676-submitted
description: PRR676 as proposed in July 2006, with RPRS paid at generic cost.
extends: prr676
snapshots: day-ahead
rprs_payment: generic-cost
csc_charge: false

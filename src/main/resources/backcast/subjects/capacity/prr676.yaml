name: prr676
description: Short QSEs pay a capped share of cost. Approved 2006-09-19; overturned by the Texas PUC.
extends: zonal
position: system-wide
allocation: cost-share
cap_multiple: 2

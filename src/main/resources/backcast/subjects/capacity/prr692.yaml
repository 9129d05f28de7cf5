name: prr692
description: Short QSEs pay for the part of RPRS that they caused. Rejected 2006-10-19; its formula is assumed.
extends: zonal
position: system-wide
allocation: caused-share

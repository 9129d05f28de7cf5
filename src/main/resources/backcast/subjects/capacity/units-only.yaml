name: units-only
description: What units are paid, and no charge to anyone. It needs no loads or schedules.
extends: zonal
allocation: none

name: prr666
description: Zones netted system-wide. Approved 2006-07-18; no sign that it ever ran.
extends: zonal
position: system-wide

name: prr674
description: No under-scheduled charge; all cost goes to load. In force from 2006-10-01.
extends: zonal
position: system-wide # reported only
allocation: load-ratio-share
